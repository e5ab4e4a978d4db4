import { ion, type SymbolToken, textToken, type Value } from "../../../codec/index.js";
import type { Encoding } from "../../assembly/assemble.js";
import type { SizedDocument } from "./family.js";

/** Bytes, one to a character. The engine joins strings without copying, which keeps building linear. */
export type Code = string;

/** A value and the bytes that mean it. */
export interface Piece {
  readonly code: Code;
  readonly value: Value;
}

/** A symbol, with its ID for binary and its spelling for text. */
export interface Name {
  readonly token: SymbolToken;
  readonly id: number | bigint;
  readonly spelling: Code;
}

/** A piece, or bytes that hold no value of the user's, such as a symbol table. */
export type Part = Piece | Code;

export type FieldPiece = readonly [Name, Piece];

/** What both encodings can spell, each in its shortest way. */
export interface Syntax {
  readonly encoding: Encoding;
  readonly versionMarker: Code;
  /** What a document begins with. */
  readonly start: Code;
  /** What stands between top-level values. */
  readonly separator: Code;
  /** Zero or more. */
  int(value: number | bigint): Piece;
  /** Of text that needs no escapes. */
  string(text: string): Piece;
  symbol(name: Name): Piece;
  annotated(names: readonly Name[], piece: Piece): Piece;
  sequence(type: "list" | "sexp", elements: readonly Piece[]): Piece;
  struct(fields: readonly FieldPiece[]): Piece;
}

export function utf8(text: string): Code {
  return Buffer.byteLength(text) === text.length ? text : Buffer.from(text).toString("latin1");
}

export function bytesOf(code: Code): Buffer {
  return Buffer.from(code, "latin1");
}

export function nameOf(text: string, id: number | bigint, spelling = text): Name {
  return { token: textToken(text), id, spelling };
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function codeOf(part: Part): Code {
  return typeof part === "string" ? part : part.code;
}

/** Ends with a small value, which a reader that mistook a length before it would miss. */
export function documentOf(syntax: Syntax, parts: readonly Part[]): SizedDocument {
  const all = [...parts, syntax.int(7)];
  return {
    bytes: bytesOf(syntax.start + all.map(codeOf).join(syntax.separator) + syntax.separator),
    values: all.filter((part) => typeof part !== "string").map(({ value }) => value),
  };
}

export function invalidDocument(syntax: Syntax, code: Code): SizedDocument {
  return { bytes: documentOf(syntax, [code]).bytes, values: undefined };
}

export function lob(type: "clob" | "blob", content: Code): Value {
  return ion[type](new Uint8Array(bytesOf(content)));
}
