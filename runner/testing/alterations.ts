import {
  childrenOf,
  elementsOf,
  fieldsOf,
  importedToken,
  ion,
  makeValue,
  type SymbolToken,
  textToken,
  type Value,
  withAnnotations,
} from "../../codec/index.js";
import { add } from "../../codec/internal.js";

type Altered<T> = [what: string, altered: T];

function* alteredTokens(token: SymbolToken): Generator<Altered<SymbolToken>> {
  yield ["symbol text", textToken(`${token.text ?? ""}altered`)];
  yield ["symbol source", importedToken(token.source?.table ?? "altered", (token.source?.position ?? 0) + 1)];
  if (token.source) yield ["symbol source", importedToken(`${token.source.table}x`, token.source.position)];
  if (token.source) yield ["symbol source", { text: undefined, id: 0, source: undefined }];
}

function* alteredContents(value: Value): Generator<Altered<unknown>> {
  if (value.value === null) return;
  if (value.type === "bool") yield ["value", !value.value];
  if (value.type === "int") yield ["value", add(value.value, 1)];
  if (value.type === "float") yield ["value", Number.isNaN(value.value) ? 0 : -value.value];
  if (value.type === "string") yield ["value", `${value.value} `];
  if (value.type === "blob" || value.type === "clob") yield ["value", Uint8Array.of(...value.value, 0)];
  if (value.type === "symbol") yield* alteredTokens(value.value);
  if (value.type === "decimal") {
    const { negative, magnitude, exponent } = value.value;
    yield ["value", { ...value.value, negative: !negative }];
    yield [
      "precision",
      { negative, magnitude: ion.int(BigInt(magnitude) * 10n).value, exponent: add(exponent, -1) },
    ];
  }
  if (value.type === "timestamp") {
    const { precision, fraction, offset } = value.value;
    const finer = { year: "month", month: "day", day: "minute", minute: "second", second: undefined }[
      precision
    ];
    const longer = {
      negative: false,
      magnitude: ion.int(BigInt(fraction?.magnitude ?? 0) * 10n).value,
      exponent: add(fraction?.exponent ?? 0, -1),
    };
    yield ["precision", finer ? { ...value.value, precision: finer } : { ...value.value, fraction: longer }];
    if (precision === "minute" || precision === "second")
      yield ["offset", { ...value.value, offset: offset === null ? 0 : null }];
  }
  const fields = fieldsOf(value);
  if (elementsOf(value)) yield* alteredStreams(childrenOf(value));
  if (fields === undefined) return;
  yield ["added value", [...fields, fields[0] ?? { name: textToken("a"), value: ion.null() }]];
  if (fields.length === 0) return;
  const [{ name, value: inner }, ...others] = fields;
  yield ["dropped value", others];
  for (const [what, altered] of alteredTokens(name))
    yield [what, [{ name: altered, value: inner }, ...others]];
  for (const [what, altered] of alteredValues(inner)) yield [what, [{ name, value: altered }, ...others]];
}

function* alteredValues(value: Value): Generator<Altered<Value>> {
  const { type, annotations } = value;
  yield ["added annotation", withAnnotations(value, [...annotations, textToken("altered")])];
  if (annotations.length > 0) {
    yield ["dropped annotation", withAnnotations(value, annotations.slice(1))];
    for (const [what, token] of alteredTokens(annotations[0]))
      yield [what, withAnnotations(value, annotations.with(0, token))];
  }
  const twin = { list: "sexp", sexp: "list", blob: "clob", clob: "blob" }[type];
  if (twin) yield ["type", makeValue(twin, value.value, annotations)];
  yield [
    "type",
    makeValue(value.value !== null ? type : type === "null" ? "int" : "null", null, annotations),
  ];
  for (const [what, content] of alteredContents(value))
    yield [what, makeValue(type, content as never, annotations)];
}

/** Streams that each differ from this one in one small way, at its first or last value. */
export function* alteredStreams(values: readonly Value[]): Generator<Altered<readonly Value[]>> {
  yield ["added value", [...values, ion.null()]];
  if (values.length === 0) return;
  yield ["dropped value", values.slice(0, -1)];
  for (const index of new Set([0, values.length - 1])) {
    for (const [what, altered] of alteredValues(values[index])) yield [what, values.with(index, altered)];
  }
}
