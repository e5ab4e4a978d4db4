import {
  type Decimal,
  decimal,
  elementsOf,
  equivalent,
  type Field,
  fieldsOf,
  ion,
  type IonType,
  makeValue,
  textToken,
  type Timestamp,
  timestampFault,
  toInt,
  type Value,
  withAnnotations,
} from "../../../codec/index.js";
import { shiftMinutes } from "../../../codec/internal.js";

/** A value that is nearly another, and is not equivalent to it. */
export interface Neighbour {
  readonly value: Value;
  /** In what they differ. */
  readonly aspect: string;
  /** They differ in amount or content, which even a loose equality must see. */
  readonly inSubstance?: boolean;
}

type Change = [aspect: string, content: unknown, inSubstance?: boolean];

/** A difference of these is lost where a number is narrowed to 32 or 64 bits. */
const STEPS = [
  ["1", 1n],
  ["2^32", 2n ** 32n],
  ["2^64", 2n ** 64n],
] as const;
const TWINS: Partial<Record<IonType, IonType>> = { list: "sexp", sexp: "list", blob: "clob", clob: "blob" };
const FINER = { year: "month", month: "day", day: "minute", minute: "second" } as const;

function morePrecise({ negative, magnitude, exponent }: Decimal, lastDigit: bigint): Decimal {
  return {
    negative,
    magnitude: toInt(BigInt(magnitude) * 10n + lastDigit),
    exponent: toInt(BigInt(exponent) - 1n),
  };
}

function* decimalChanges(value: Decimal): Generator<Change> {
  const isZero = value.magnitude === 0;
  yield ["precision", morePrecise(value, 0n)];
  yield [isZero ? "the sign of zero" : "sign", { ...value, negative: !value.negative }, !isZero];
  for (const [name, step] of STEPS) {
    yield [
      `the coefficient, by ${name}`,
      { ...value, magnitude: toInt(BigInt(value.magnitude) + step) },
      true,
    ];
    yield [`the exponent, by ${name}`, { ...value, exponent: toInt(BigInt(value.exponent) + step) }, !isZero];
  }
}

function* timestampChanges(value: Timestamp): Generator<Change> {
  const { precision, offset, fraction = decimal(0, 0) } = value;
  if (precision !== "second") yield ["precision", { ...value, precision: FINER[precision] }];
  else {
    yield ["precision", { ...value, fraction: morePrecise(fraction, 0n) }];
    yield ["a further fractional digit", { ...value, fraction: morePrecise(fraction, 1n) }];
  }
  if (precision !== "minute" && precision !== "second") return;
  yield ["a minute", shiftMinutes(value, 1), true];
  yield ["offset", { ...shiftMinutes(value, 60), offset: (offset ?? 0) + 60 }];
  if (!offset) yield ["whether the offset is known", { ...value, offset: offset === null ? 0 : null }];
}

function nextFloat(value: number): number {
  const bits = new BigUint64Array(Float64Array.of(value).buffer);
  bits[0]! ^= 1n;
  return new Float64Array(bits.buffer)[0]!;
}

function* containerChanges(container: Value): Generator<Change> {
  const fields = fieldsOf(container);
  const members: readonly (Value | Field)[] = fields ?? elementsOf(container)!;
  const [first] = members;
  yield [
    "an added member",
    [...members, first ?? (fields ? { name: textToken("a"), value: ion.null() } : ion.null())],
  ];
  if (first === undefined) return;
  yield ["a dropped member", members.slice(0, -1)];
  yield ["a member in place of another", members.with(-1, first)];
  if (!fields) yield ["order", members.toReversed()];
  const [inner] = neighboursOf(fields ? fields[0]!.value : (first as Value));
  if (inner)
    yield [
      `a member's ${inner.aspect}`,
      members.with(0, fields ? { ...fields[0]!, value: inner.value } : inner.value),
    ];
  if (fields)
    yield [
      "a field name",
      fields.with(0, { ...fields[0]!, name: textToken(`${fields[0]!.name.text ?? ""}_`) }),
    ];
}

function* contentChanges(item: Value): Generator<Change> {
  const { type, value } = item;
  if (value === null) return;
  if (type === "bool") yield ["value", !value, true];
  if (type === "int") {
    for (const [name, step] of STEPS) yield [`value, by ${name}`, toInt(BigInt(value) + step), true];
    yield ["sign", toInt(-BigInt(value)), true];
  }
  if (type === "float")
    yield [value === 0 ? "the sign of zero" : "sign", Number.isNaN(value) ? 0 : -value, value !== 0];
  if (type === "float" && Number.isFinite(value)) yield ["the last bit", nextFloat(value), true];
  if (type === "decimal") yield* decimalChanges(value);
  if (type === "timestamp")
    yield* [...timestampChanges(value)].filter(
      ([, changed]) => timestampFault(changed as Timestamp) === undefined,
    );
  if (type === "string")
    yield* [`${value}\0`, value.toUpperCase(), value.normalize("NFD")].map((text): Change => [
      "text",
      text,
      true,
    ]);
  if (type === "symbol") yield ["text", textToken(`${value.text ?? ""}_`), true];
  if (type === "blob" || type === "clob")
    yield ["a further zero byte", Buffer.concat([value, Uint8Array.of(0)]), true];
  if (Array.isArray(value)) yield* containerChanges(item);
}

function* otherTypes({ type, value }: Value): Generator<Value> {
  const twin = TWINS[type];
  if (value === null) yield ion.null(twin ?? (type === "null" ? "int" : "null"));
  else if (twin) yield makeValue(twin, value);
  else if (type === "string") yield ion.symbol(value);
  else if (type === "symbol") yield ion.string(value.text ?? "");
  else if (type === "int") yield* [ion.decimal(decimal(value, 0)), ion.float(Number(value))];
}

function* candidates(value: Value): Generator<Neighbour> {
  const { type, annotations } = value;
  for (const [aspect, content, inSubstance] of contentChanges(value))
    yield { aspect, inSubstance, value: makeValue(type, content as never, annotations) };
  for (const other of otherTypes(value)) yield { aspect: "type", value: withAnnotations(other, annotations) };
  yield { aspect: "being null", value: makeValue(type, null, annotations) };
  for (const changed of [[...annotations, textToken("a")], annotations.slice(1), annotations.toReversed()])
    yield { aspect: "annotations", value: withAnnotations(value, changed) };
}

export function* neighboursOf(value: Value): Generator<Neighbour> {
  for (const neighbour of candidates(value)) if (!equivalent(value, neighbour.value)) yield neighbour;
}
