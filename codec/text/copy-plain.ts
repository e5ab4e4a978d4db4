import { isUtf8 } from "node:buffer";
import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { BACKSLASH, DOUBLE_QUOTE, SPACE } from "./characters.js";
import { skipPrintableWords } from "./plain-run.js";

/** Above this many bytes, native calls beat a loop. */
const NATIVE_BYTES = 96;
const DELETE = 0x7f;
/** It begins U+0080 to U+00BF, of which those below U+00A0 are controls. */
const LATIN_LEAD = 0xc2;

function needsEscape(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at]!;
  if (byte === LATIN_LEAD) return bytes[at + 1]! < 0xa0;
  return byte < SPACE || byte === DOUBLE_QUOTE || byte === BACKSLASH || byte === DELETE;
}

function copyLong(out: ByteBuffer, text: Uint8Array): boolean {
  if (!isUtf8(text)) return false;
  const view = new DataView(text.buffer, text.byteOffset, text.length);
  for (let at = 0; at < text.length;) {
    at = skipPrintableWords(view, at);
    for (const stop = Math.min(text.length, at + 4); at < stop; at++) if (needsEscape(text, at)) return false;
  }
  out.append(text);
  return true;
}

/** Copies bytes that are UTF-8 and need no escapes between double quotes. Otherwise writes nothing. */
export function copyPlain(out: ByteBuffer, source: Uint8Array, start: number, end: number): boolean {
  if (end - start > NATIVE_BYTES) return copyLong(out, source.subarray(start, end));
  const bytes = out.reserve(end - start);
  let to = out.length;
  for (let at = start; at < end; at++) {
    const byte = source[at]!;
    if (byte >= DELETE) return copyLong(out, source.subarray(start, end));
    if (byte < SPACE || byte === DOUBLE_QUOTE || byte === BACKSLASH) return false;
    bytes[to++] = byte;
  }
  out.length = to;
  return true;
}
