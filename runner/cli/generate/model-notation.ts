import type { Decimal, SymbolToken, Timestamp, Value } from "../../../codec/index.js";
import { PRECISIONS, utcFields } from "../../../dsl/generate/index.js";

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Escapes all but printable ASCII, so that no editor, terminal or version control can alter it. */
export function ascii(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const hex = character.codePointAt(0)!.toString(16);
    return (
      ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`)
    );
  });
}

export function stringLiteral(text: string): string {
  return `"${ascii(text.replace(/["\\]/g, (character) => ESCAPES[character]!))}"`;
}

export function hexLiteral(bytes: Uint8Array): string {
  return `"${Buffer.from(bytes)
    .toString("hex")
    .toUpperCase()
    .replace(/..(?!$)/g, "$& ")}"`;
}

export function clause(...parts: (string | number)[]): string {
  return `(${parts.join(" ")})`;
}

function token({ text }: SymbolToken): string {
  return text === undefined ? "0" : stringLiteral(text);
}

function float(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "+inf" : "-inf";
  return Object.is(value, -0) ? "-0e0" : value.toExponential().replace("+", "");
}

function decimal({ negative, magnitude, exponent }: Decimal): string {
  return `${negative && magnitude === 0 ? "negative_0" : `${negative ? "-" : ""}${magnitude}`} ${exponent}`;
}

function timestamp(value: Timestamp): string {
  const { precision, year, month, day, hour, minute, second, fraction, offset } = utcFields(value);
  const all = [year, month, day, `(offset ${offset})`, hour, minute, second];
  const fields = all.slice(0, [1, 2, 3, 6, 7][PRECISIONS.indexOf(precision)]);
  return fraction
    ? clause("Timestamp fraction", ...fields, decimal(fraction))
    : clause("Timestamp", precision, ...fields);
}

function content(value: Value): string {
  if (value.value === null) return value.type === "null" ? "(Null)" : clause("Null", value.type);
  switch (value.type) {
    case "bool":
    case "int":
      return String(value.value);
    case "float":
      return clause("Float", stringLiteral(float(value.value)));
    case "decimal":
      return clause("Decimal", decimal(value.value));
    case "timestamp":
      return timestamp(value.value);
    case "string":
      return stringLiteral(value.value);
    case "symbol":
      return clause("Symbol", token(value.value));
    case "blob":
    case "clob":
      return clause(
        value.type === "blob" ? "Blob" : "Clob",
        ...(value.value.length > 0 ? [hexLiteral(value.value)] : []),
      );
    case "list":
    case "sexp":
      return clause(value.type === "list" ? "List" : "Sexp", ...value.value.map(modelValue));
    case "struct":
      return clause(
        "Struct",
        ...value.value.map((field) => clause(token(field.name), modelValue(field.value))),
      );
  }
}

/** A value as `denotes` takes it. */
export function modelValue(value: Value): string {
  return value.annotations.length > 0
    ? clause("annot", content(value), ...value.annotations.map(token))
    : content(value);
}
