import {
  decimal,
  type Decimal,
  type Int,
  ion,
  ION_TYPES,
  type IonType,
  makeValue,
  type Timestamp,
  timestamp,
  toInt,
  type Value,
} from "../../codec/index.js";
import {
  BOUNDARY_BITS,
  isOnCalendar,
  type Name,
  PRECISIONS,
  tokenOf,
  truncated,
} from "../../dsl/generate/index.js";

// These only propose. The shrinker keeps a proposal if it makes the document smaller, and it still fails.

/** A value of each type with nothing special about it. */
export const ORDINARY: Record<IonType, Value> = {
  null: ion.null(),
  bool: ion.bool(true),
  int: ion.int(1),
  float: ion.float(1),
  decimal: ion.decimal(decimal(1, 0)),
  timestamp: ion.timestamp(timestamp({ year: 2001 })),
  symbol: ion.symbol("a"),
  string: ion.string("a"),
  clob: ion.clob(Uint8Array.of(0x61)),
  blob: ion.blob(Uint8Array.of(0x61)),
  list: ion.list(),
  sexp: ion.sexp(),
  struct: ion.struct(),
};

/** The items without one run of them: halves first, then quarters, and so on. */
export function withoutRuns<T>(items: readonly T[]): T[][] {
  const results: T[][] = [];
  for (let size = items.length; size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0) {
    // Of a long sequence's many runs, only those near its ends.
    const starts = Array.from({ length: Math.ceil(items.length / size) }, (_, index) => index * size);
    for (const start of new Set([...starts.slice(0, 4), ...starts.slice(-8)]))
      results.push(items.toSpliced(start, size));
  }
  return results;
}

function simplerSequences<T>(items: readonly T[], plain: T): T[][] {
  const odd = items.flatMap((item, index) => (item === plain ? [] : [index])).slice(0, 8);
  return [
    [plain],
    items.map(() => plain),
    ...odd.flatMap((index) => [[items[index]!], items.with(index, plain)]),
    ...withoutRuns(items),
  ];
}

function simplerTexts(text: string): string[] {
  const characters = [...text];
  const typical = characters.map((character) =>
    character.length > 1 ? "\u{10000}" : character > "\x7f" ? "é" : character,
  );
  return [typical, ...simplerSequences(characters, "a")].map((simpler) => simpler.join(""));
}

export function simplerNames(name: Name): Name[] {
  return ["a", "b", "name", ...(name === undefined ? [] : simplerTexts(name))];
}

function simplerMagnitudes(magnitude: Int): bigint[] {
  const size = BigInt(magnitude);
  const powers = [...BOUNDARY_BITS, size.toString(2).length - 1].map((bits) => 1n << BigInt(bits));
  return [1n, 0n, 10n, ...powers, ...powers.map((power) => power + 1n), size / 10n, size / 2n].filter(
    (simpler) => simpler < size || simpler === 1n,
  );
}

function simplerDecimals(value: Decimal): Decimal[] {
  const exponent = Number(value.exponent);
  const exponents = [
    0,
    1,
    -1,
    Math.trunc(exponent / 2),
    Math.trunc(exponent * 0.9),
    exponent - Math.sign(exponent),
  ];
  return [
    { ...value, negative: false },
    ...simplerMagnitudes(value.magnitude).map((magnitude) => ({ ...value, magnitude: toInt(magnitude) })),
    ...exponents.map((simpler) => ({ ...value, exponent: toInt(simpler) })),
  ];
}

function simplerFractions(fraction: Decimal): Decimal[] {
  const digits = -Number(fraction.exponent);
  const shorter = Array.from({ length: digits }, (_, cut) => [
    decimal(1, cut - digits),
    decimal(10n ** BigInt(digits - cut - 1), cut - digits),
    decimal(BigInt(fraction.magnitude) / 10n ** BigInt(cut), cut - digits),
  ]);
  return shorter.flat();
}

function simplerTimestamps(value: Timestamp): Timestamp[] {
  const plain = { year: 2001, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
  const changes: Partial<Timestamp>[] = [
    plain,
    ...Object.entries(plain).map(([field, lowest]) => ({ [field]: lowest })),
    { year: 2000 },
    { hour: 12 },
    ...[0, 1, -1, 15, 60, -60, Math.abs(value.offset ?? 0)].map((offset) => ({ offset })),
    { fraction: undefined },
    ...(value.fraction ? simplerFractions(value.fraction) : []).map((fraction) => ({ fraction })),
  ];
  const changed = changes.map((change) => truncated({ ...value, ...change }, value.precision));
  const coarser = PRECISIONS.slice(0, PRECISIONS.indexOf(value.precision)).map((precision) =>
    truncated(value, precision),
  );
  return [...coarser, ...changed].filter(isOnCalendar);
}

function simplerPayloads(content: Value): Value[] {
  if (content.value === null) return [];
  switch (content.type) {
    case "int": {
      const sign = content.value < 0 ? -1n : 1n;
      const magnitude = BigInt(content.value) * sign;
      return [magnitude, ...simplerMagnitudes(magnitude).map((simpler) => simpler * sign)].map(ion.int);
    }
    case "float": {
      const { value } = content;
      const rounded = [1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)));
      return [-1, 0.1, 1.5, 11, Math.abs(value), Math.fround(value), ...rounded].map(ion.float);
    }
    case "decimal":
      return simplerDecimals(content.value).map(ion.decimal);
    case "timestamp":
      return simplerTimestamps(content.value).map(ion.timestamp);
    case "string":
      return simplerTexts(content.value).map(ion.string);
    case "symbol":
      return simplerNames(content.value.text).map((name) => ion.symbol(tokenOf(name)));
    case "blob":
    case "clob":
      return simplerSequences([...content.value], 0x61).map((bytes) =>
        makeValue(content.type, Uint8Array.from(bytes)),
      );
    default:
      return [];
  }
}

/** Simpler values of the same type. */
export function simplerValues(content: Value): Value[] {
  return [ORDINARY[content.type], ...simplerPayloads(content)];
}

/** Values of other types: ordinary ones, a string of the same text, and an int of two digits. */
export function otherTypes(content: Value): Value[] {
  const others = ION_TYPES.filter((type) => type !== content.type).map((type) => ORDINARY[type]);
  if (content.type === "symbol" && content.value?.text !== undefined)
    others.push(ion.string(content.value.text));
  if (content.type === "clob" && content.value)
    others.push(ion.string(Buffer.from(content.value).toString("latin1")));
  if (content.type === "float" || content.type === "decimal") others.push(ion.int(10));
  return others;
}
