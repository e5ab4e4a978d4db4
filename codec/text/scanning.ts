import { isUtf8 } from "node:buffer";
import type { ErrorCode } from "../errors/error.js";
import type { RawReader } from "../raw/raw-reader.js";
import { CR, END, IDENTIFIER_PART, LF, SLASH, STAR, WHITESPACE } from "./characters.js";

/** The byte at an offset, or `END`. Reading past a typed array's end would slow every later access. */
export function peek(bytes: Uint8Array, at: number): number {
  return at < bytes.length ? bytes[at]! : END;
}

export function startsComment(bytes: Uint8Array, at: number): boolean {
  return peek(bytes, at) === SLASH && (peek(bytes, at + 1) === SLASH || peek(bytes, at + 1) === STAR);
}

function skipComment(reader: RawReader, start: number): number {
  const { bytes } = reader;
  let end = start + 2;
  if (bytes[start + 1] === SLASH) {
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    if (end === bytes.length && reader.input.partial) reader.failAtEnd("a comment");
  } else {
    end = bytes.indexOf("*/", end, "latin1") + 2;
    if (end === 1) reader.failAtEnd("a comment");
  }
  if (!isUtf8(bytes.subarray(start, end)))
    reader.fail("invalid-utf8", "the comment is not valid Unicode", start);
  return end;
}

/** The offset of the next token, past white space and comments. */
export function skipSpace(reader: RawReader, from: number): number {
  const { bytes } = reader;
  let at = from;
  while (at < bytes.length) {
    const byte = bytes[at]!;
    if (byte > SLASH) return at;
    if (WHITESPACE[byte] === 1) at++;
    else if (byte === SLASH && startsComment(bytes, at)) at = skipComment(reader, at);
    else return at;
  }
  // What follows could still be `::` or another long string.
  if (reader.input.partial) reader.failAtEnd("a value");
  return at;
}

export function skipIdentifier(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && IDENTIFIER_PART[bytes[at]!] === 1) at++;
  return at;
}

/** Fails on the character at an offset, naming what should have been there. */
export function unexpected(
  reader: RawReader,
  at: number,
  expected: string,
  code: ErrorCode = "unexpected-character",
): never {
  const byte = peek(reader.bytes, at);
  if (byte === END) reader.failAtEnd(`a value: expected ${expected}`);
  const printable = byte > 0x20 && byte < 0x7f;
  const found = printable
    ? `'${String.fromCharCode(byte)}'`
    : `the byte 0x${byte.toString(16).toUpperCase()}`;
  reader.fail(code, `expected ${expected}, found ${found}`, at);
}
