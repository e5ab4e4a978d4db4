// The shapes of docs/protocol.md, and the two replies that the adapter itself can cause.

/**
 * @typedef {string | { bytes?: string, table?: string, position?: number }} Token
 * @typedef {{ coefficient: string, exponent: string }} DecimalParts
 * @typedef {{ year: number, month?: number, day?: number, hour?: number, minute?: number, second?: number,
 *   fraction?: DecimalParts, offset?: number | null }} TimestampParts
 * @typedef {{ type: "bool", value: boolean }
 *   | { type: "int" | "float" | "string" | "blob" | "clob", value: string }
 *   | { type: "decimal", value: DecimalParts }
 *   | { type: "timestamp", value: TimestampParts }
 *   | { type: "symbol", value: Token }
 *   | { type: "list" | "sexp", value: Value[] }
 *   | { type: "struct", value: [Token, Value][] }} Content
 * @typedef {(Content | { type: Content["type"] | "null", value: null }) & { annotations?: Token[] }} Value
 * @typedef {{ name: string, version: number, symbols: (string | null)[] }} Table
 * @typedef {(string | number)[]} Path
 * @typedef {{ edit: "add-field" | "replace-field", path: Path, name: Token, value: string }
 *   | { edit: "remove-field", path: Path, name: Token }
 *   | { edit: "add-element" | "replace-element", path: Path, index: number, value: string }
 *   | { edit: "remove-element", path: Path, index: number }
 *   | { edit: "move", path: Path, to: Path, name?: Token }} Edit
 * @typedef {{ op: "hello", id?: undefined, catalog: Table[] }
 *   | { op: "read", id: number, document: string, reader?: string, walk?: string }
 *   | { op: "rewrite", id: number, document: string, encoding: "text" | "binary" }
 *   | { op: "compare", id: number, left: string, right: string, tree?: string }
 *   | { op: "write", id: number, writer: string, values: Value[], imports?: Table[] }
 *   | { op: "edit", id: number, document: string, edits: Edit[], expected: string }} Request
 */

/** The entry point has no way to take what the request holds. */
export class Unsupported extends Error {}

/** The library gave something other than what its signature promises. */
export class WrongType extends Error {
  name = "WrongType";
}

/** @param {string} base64 @returns {Buffer} */
export function decode(base64) {
  return Buffer.from(base64, "base64");
}

/** @param {Uint8Array | string} content @returns {string} */
export function encode(content) {
  return Buffer.from(content).toString("base64");
}
