import type { MacroReference } from "../macros/macro.js";
import { isIdentifier } from "../model/symbol-token.js";
import type { RawReader } from "../raw/raw-reader.js";
import { COLON } from "./characters.js";
import { peek, skipIdentifier, unexpected } from "./scanning.js";

/**
 * Scans the reference that follows `(:`, which has no white space in it, and leaves `reader.pos` after it
 * (June 2025 draft: text e-expressions).
 */
export function scanMacroReference(reader: RawReader, from: number): MacroReference {
  const { bytes } = reader;
  let module: string | undefined;
  let start = from;
  let end = skipIdentifier(bytes, start);
  if (end > start && peek(bytes, end) === COLON && peek(bytes, end + 1) === COLON) {
    module = reader.decodeSymbol(start, end).text;
    start = end + 2;
    end = skipIdentifier(bytes, start);
  }
  const word = reader.decodeSymbol(start, end).text!;
  reader.pos = end;
  if (isIdentifier(word)) return { module, name: word };
  if (/^(0|[1-9]\d*)$/.test(word)) return { module, name: Number(word) };
  return unexpected(reader, start, "a macro's name or decimal address", "invalid-e-expression");
}
