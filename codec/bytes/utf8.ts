import { isAscii, isUtf8, transcode } from "node:buffer";
import { type SymbolToken, textToken } from "../model/symbol-token.js";

const WINDOW_BYTES = 8192;
const LONG_TEXT_BYTES = 256;
const MAX_CACHED_SYMBOL_BYTES = 48;

// Field names repeat, so recent tokens are kept by a hash of their bytes and shared.
const SYMBOL_CACHE_MASK = 4095;
const symbolCache = new Array<SymbolToken>(SYMBOL_CACHE_MASK + 1).fill(textToken(""));

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** These three are vectorised in Node, and several times as fast as `TextDecoder` on text that is not ASCII. */
function decodeLong(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString("latin1");
  return isUtf8(bytes) ? transcode(bytes, "utf8", "utf16le").toString("utf16le") : undefined;
}

/** Turns ranges of one buffer into text. Methods give `undefined` for invalid UTF-8. */
export class Utf8Decoder {
  private window = "";
  private windowStart = 0;

  constructor(private readonly bytes: Buffer) {}

  /** For a range known to be ASCII. */
  ascii(start: number, end: number): string {
    // One native call converts a whole window; cutting substrings from it is far cheaper than a call each.
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.windowStart = start;
      this.window = this.bytes.toString("latin1", start, Math.max(end, start + WINDOW_BYTES));
    }
    return this.window.substring(start - this.windowStart, end - this.windowStart);
  }

  text(start: number, end: number): string | undefined {
    const { bytes } = this;
    if (end - start >= LONG_TEXT_BYTES) return decodeLong(bytes.subarray(start, end));
    let allBits = 0;
    for (let at = start; at < end; at++) allBits |= bytes[at]!;
    if (allBits < 0x80) return this.ascii(start, end);
    // Decoding turns whatever is invalid into U+FFFD, so only text that has one needs a second look.
    const text = bytes.toString("utf8", start, end);
    return !text.includes("\ufffd") || isUtf8(bytes.subarray(start, end)) ? text : undefined;
  }

  symbol(start: number, end: number): SymbolToken | undefined {
    const { bytes } = this;
    const length = end - start;
    let hash = length;
    let allBits = length > MAX_CACHED_SYMBOL_BYTES ? 0x80 : 0;
    for (let at = start; at < end && allBits < 0x80; at++) {
      hash = (Math.imul(hash, 31) + bytes[at]!) | 0;
      allBits |= bytes[at]!;
    }
    if (allBits < 0x80) return this.asciiSymbol(start, end, hash);
    const text = this.text(start, end);
    return text === undefined ? undefined : textToken(text);
  }

  /** For a range known to be ASCII, with any hash of its bytes. */
  asciiSymbol(start: number, end: number, hash: number): SymbolToken {
    const { bytes } = this;
    const cached = symbolCache[hash & SYMBOL_CACHE_MASK]!;
    const text = cached.text!;
    if (text.length === end - start) {
      let index = 0;
      while (index < text.length && text.charCodeAt(index) === bytes[start + index]) index++;
      if (index === text.length) return cached;
    }
    const token = textToken(bytes.toString("latin1", start, end));
    if (end - start <= MAX_CACHED_SYMBOL_BYTES) symbolCache[hash & SYMBOL_CACHE_MASK] = token;
    return token;
  }
}
