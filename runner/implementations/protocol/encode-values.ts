import {
  type Decimal,
  fieldsOf,
  type SymbolToken,
  type Timestamp,
  type Value,
} from "../../../codec/index.js";
import { asBuffer, foldValue } from "../../../codec/internal.js";
import { printDigits } from "./digits.js";

/** A value is sent to each writer several times, so the JSON of a large one is kept for as long as the value is. */
const largeJson = new WeakMap<Value, string>();
const LARGE_LENGTH = 4096;

export function base64(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("base64");
}

function encodeToken({ text, source }: SymbolToken): string {
  return JSON.stringify(text ?? (source ? { table: source.table, position: source.position } : {}));
}

function decimalJson({ negative, magnitude, exponent }: Decimal): object {
  return { coefficient: `${negative ? "-" : ""}${printDigits(magnitude)}`, exponent: String(exponent) };
}

function timestampJson({
  precision,
  year,
  month,
  day,
  hour,
  minute,
  second,
  fraction,
  offset,
}: Timestamp): object {
  if (precision === "year") return { year };
  if (precision === "month") return { year, month };
  if (precision === "day") return { year, month, day };
  const seconds = precision === "second" && { second, fraction: fraction && decimalJson(fraction) };
  return { year, month, day, hour, minute, ...seconds, offset: offset ?? undefined };
}

function floatBits(value: number): string {
  const bytes = Buffer.alloc(8);
  // Every NaN is one value, and is sent as the same bits on any machine.
  if (Number.isNaN(value)) bytes.writeUInt16BE(0x7ff8);
  else bytes.writeDoubleBE(value);
  return bytes.toString("hex");
}

function encodeContent(item: Value, children: readonly string[]): string {
  const { type, value } = item;
  if (value === null) return "null";
  switch (type) {
    case "bool":
    case "string":
      return JSON.stringify(value);
    case "int":
      return `"${printDigits(value)}"`;
    case "float":
      return `"${floatBits(value)}"`;
    case "decimal":
      return JSON.stringify(decimalJson(value));
    case "timestamp":
      return JSON.stringify(timestampJson(value));
    case "symbol":
      return encodeToken(value);
    case "blob":
    case "clob":
      return `"${base64(value)}"`;
    case "struct":
      return `[${fieldsOf(item)!
        .map(({ name }, index) => `[${encodeToken(name)},${children[index]}]`)
        .join()}]`;
    default:
      return `[${children.join()}]`;
  }
}

function encodeValue(value: Value, children: readonly string[]): string {
  const annotations =
    value.annotations.length > 0 ? `,"annotations":[${value.annotations.map(encodeToken).join()}]` : "";
  return `{"type":"${value.type}"${annotations},"value":${encodeContent(value, children)}}`;
}

function encodeTopLevel(value: Value): string {
  const json = largeJson.get(value) ?? foldValue(value, encodeValue);
  if (json.length >= LARGE_LENGTH) largeJson.set(value, json);
  return json;
}

/** Values as the tagged JSON of docs/protocol.md. `JSON.stringify` would overflow the stack on deep ones. */
export function encodeValues(values: readonly Value[]): string {
  return `[${values.map(encodeTopLevel).join()}]`;
}
