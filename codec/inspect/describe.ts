import type { SymbolTable } from "../context/symbol-table.js";
import { bitmapLength, type Macro } from "../macros/macro.js";
import { type IonType, makeValue } from "../model/value.js";
import type { RawBinaryReader } from "../raw/raw-binary-reader.js";
import type { RawSymbol } from "../raw/raw-reader.js";
import { readScalar } from "../reader/read-scalar.js";
import { tokenText, toText } from "../writer/to-text.js";
import type { Part } from "./step.js";

const MAX_TEXT_LENGTH = 240;
const ARGUMENT_FORMS = ["absent", "single", "group", "reserved"];

export function withComment(text: string, ...remarks: (string | undefined)[]): string {
  const comment = remarks.filter(Boolean).join(", ");
  return comment === "" ? text : `${text} // ${comment}`;
}

export function shorten(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH).toWellFormed()}…` : text;
}

/** A number past 2^53 is rounded, and so is not shown. */
export function idText(id: number): string {
  return Number.isSafeInteger(id) ? `$${id}` : "2^53 or more";
}

function idsOf(symbols: readonly RawSymbol[]): string {
  return symbols.flatMap((symbol) => (typeof symbol === "number" ? `$${symbol}` : [])).join(" ");
}

/** The field name and the annotations of the current item. */
export function* prefixParts(raw: RawBinaryReader, symbols: SymbolTable): Generator<Part> {
  const { fieldName, annotations } = raw;
  const nameOf = (symbol: RawSymbol): string => tokenText(symbols.resolve(symbol));
  if (fieldName !== undefined) {
    yield { end: raw.start, text: withComment(`${shorten(nameOf(fieldName))}:`, idsOf([fieldName])) };
  } else if (raw.start > raw.fieldStart) {
    yield { end: raw.start, text: "// fields from an e-expression" };
  }
  if (raw.opcodeStart > raw.start) {
    const names = annotations.map((symbol) => `${nameOf(symbol)}::`).join("");
    const text =
      names === "" ? "// no annotations" : withComment(shorten(names), shorten(idsOf(annotations)));
    yield { end: raw.opcodeStart, text };
  }
}

/** The current scalar or null as text, and its symbol ID if it has one. */
export function scalarText(raw: RawBinaryReader, type: IonType, symbols: SymbolTable): [string, string] {
  const text = shorten(toText(makeValue(type, readScalar(raw, type, symbols))));
  return [text, type === "symbol" && !raw.isNull ? idsOf([raw.readSymbol()]) : ""];
}

/** binary/e_expressions.md "Argument Encoding Bitmap". */
export function bitmapText(bytes: Uint8Array, end: number, { parameters }: Macro): string {
  const start = end - bitmapLength(parameters);
  const forms = parameters
    .filter(({ cardinality }) => cardinality !== "!")
    .map(({ name }, index) => {
      const bits = (bytes[start + (index >> 2)]! >> ((index & 3) * 2)) & 3;
      return `${name} ${ARGUMENT_FORMS[bits]}`;
    });
  return shorten(`// argument bitmap: ${forms.join(", ")}`);
}
