import type { RawReader } from "../raw/raw-reader.js";
import { BASE64, CLOSE_BRACE, DOUBLE_QUOTE, EQUALS, WHITESPACE } from "./characters.js";
import { unescape } from "./escapes.js";
import { type QuotedToken, startsLongString } from "./quoted-token.js";
import { peek, unexpected } from "./scanning.js";

/** Between double braces a comment is not white space (spec.md "Blobs", "Clobs"). */
function skipWhitespace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && WHITESPACE[bytes[at]!] === 1) at++;
  return at;
}

/** Scans blobs and clobs. */
export class LobToken {
  /** The extent of a blob's base64, or of the text of each of a clob's strings. */
  private ranges: [start: number, end: number][] = [];
  private isClob = false;

  constructor(
    private readonly reader: RawReader,
    private readonly quoted: QuotedToken,
  ) {}

  /** Scans from the opening braces, and leaves `reader.pos` after the closing ones. */
  scan(opening: number): "blob" | "clob" {
    const { reader, quoted } = this;
    const { bytes } = reader;
    let at = skipWhitespace(bytes, opening + 2);
    this.ranges = [];
    if (peek(bytes, at) === DOUBLE_QUOTE) {
      const end = quoted.scanShort(at);
      this.ranges.push([at + 1, end - 1]);
      at = skipWhitespace(bytes, end);
    } else {
      while (startsLongString(bytes, at)) {
        const end = quoted.segmentEnd(at + 3);
        this.ranges.push([at + 3, end]);
        at = skipWhitespace(bytes, end + 3);
      }
    }
    this.isClob = this.ranges.length > 0;
    if (!this.isClob) at = this.scanBase64(at);
    for (const brace of [at, at + 1]) {
      if (peek(bytes, brace) !== CLOSE_BRACE) unexpected(reader, brace, "'}}'", "invalid-lob");
    }
    reader.pos = at + 2;
    return this.isClob ? "clob" : "blob";
  }

  bytes(): Uint8Array {
    const { reader } = this;
    const pieces = this.ranges.map(([start, end]) => {
      if (!this.isClob) return reader.utf8.ascii(start, end);
      const nonAscii = reader.bytes.subarray(start, end).findIndex((byte) => byte >= 0x80);
      if (nonAscii >= 0) reader.fail("invalid-lob", "a clob holds only ASCII and escapes", start + nonAscii);
      return unescape(reader, start, end, true);
    });
    return new Uint8Array(Buffer.from(pieces.join(""), this.isClob ? "latin1" : "base64"));
  }

  private scanBase64(start: number): number {
    const { reader } = this;
    const { bytes } = reader;
    let digits = 0;
    let padding = 0;
    let at = start;
    for (let byte = peek(bytes, at); byte !== CLOSE_BRACE; byte = peek(bytes, ++at)) {
      if (byte === EQUALS) padding++;
      else if (BASE64[byte] === 1 && padding === 0) digits++;
      else if (WHITESPACE[byte] !== 1) unexpected(reader, at, padding ? "'}}'" : "base64", "invalid-lob");
    }
    if (padding > 2 || (digits + padding) % 4 !== 0)
      reader.fail("invalid-lob", "the base64 is padded wrongly", start);
    this.ranges.push([start, at]);
    return at;
  }
}
