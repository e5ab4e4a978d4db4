import { type SymbolToken, textToken } from "../model/symbol-token.js";
import type { RawReader } from "../raw/raw-reader.js";
import { BACKSLASH, CR, LF, PLAIN_ASCII, QUOTE, WHITESPACE } from "./characters.js";
import { unescape } from "./escapes.js";
import { skipPlainWords } from "./plain-run.js";
import { peek, skipSpace, unexpected } from "./scanning.js";

const SHORT_TEXT_BYTES = 128;

export function startsLongString(bytes: Uint8Array, at: number): boolean {
  return peek(bytes, at) === QUOTE && peek(bytes, at + 1) === QUOTE && peek(bytes, at + 2) === QUOTE;
}

/** Scans quoted text without decoding it, and remembers enough to decode it cheaply later. */
export class QuotedToken {
  /** Inside the first opening quote and the last closing one. */
  private start = 0;
  private end = 0;
  private isLong = false;
  private hasEscapes = false;
  /** Known to be ASCII without a second look. */
  private isAscii = true;
  private view: DataView | undefined = undefined;

  constructor(private readonly reader: RawReader) {}

  /** Scans a string or symbol from its opening quote. Returns the offset after its closing one. */
  scanShort(opening: number): number {
    const { bytes } = this.reader;
    const quote = bytes[opening]!;
    const stop = Math.min(bytes.length, opening + SHORT_TEXT_BYTES);
    this.isLong = this.hasEscapes = false;
    this.start = opening + 1;
    // Most text is short and plain ASCII, and this loop does nothing else.
    let at = opening + 1;
    while (at < stop && PLAIN_ASCII[bytes[at]!] === 1) at++;
    this.isAscii = at < stop && bytes[at] === quote;
    this.end = this.isAscii ? at : this.closingQuote(at, quote);
    return this.end + 1;
  }

  private closingQuote(from: number, quote: number): number {
    const { reader } = this;
    const { bytes } = reader;
    const view = (this.view ??= new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    for (let at = from; at < bytes.length;) {
      at = skipPlainWords(view, at, quote);
      for (const stop = Math.min(bytes.length, at + 4); at < stop; at++) {
        const byte = bytes[at]!;
        if (byte === quote) return at;
        if (byte === BACKSLASH) {
          this.hasEscapes = true;
          if (peek(bytes, ++at) === CR && peek(bytes, at + 1) === LF) at++;
        } else if (byte < 0x20 && (WHITESPACE[byte] === 0 || byte === LF || byte === CR)) {
          unexpected(reader, at, "a closing quote, or an escape for this control character");
        }
      }
    }
    return reader.failAtEnd("quoted text");
  }

  /** Scans adjacent long strings, which are one value (spec.md "Long Strings"). */
  scanLong(opening: number): number {
    this.isLong = true;
    this.start = opening + 3;
    for (
      let at = opening;
      startsLongString(this.reader.bytes, at);
      at = skipSpace(this.reader, this.end + 3)
    ) {
      this.end = this.segmentEnd(at + 3);
    }
    return this.end + 3;
  }

  /** The offset of the three quotes that close the long string whose text begins at `start`. */
  segmentEnd(start: number): number {
    const { reader } = this;
    const { bytes } = reader;
    for (let at = start; at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (byte === QUOTE && startsLongString(bytes, at)) return at;
      if (byte === BACKSLASH) at++;
      else if (byte < 0x20 && WHITESPACE[byte] === 0)
        unexpected(reader, at, "an escape for this control character");
    }
    return reader.failAtEnd("a long string");
  }

  verbatimStart(): number {
    return this.isLong || this.hasEscapes ? -1 : this.start;
  }

  text(): string {
    const { reader, start, end } = this;
    if (this.isLong) return this.joinSegments();
    if (this.hasEscapes) return unescape(reader, start, end, false);
    return this.isAscii ? reader.utf8.ascii(start, end) : reader.decodeText(start, end);
  }

  symbol(): SymbolToken {
    return this.isLong || this.hasEscapes
      ? textToken(this.text())
      : this.reader.decodeSymbol(this.start, this.end);
  }

  private joinSegments(): string {
    let text = "";
    for (let start = this.start; ;) {
      const end = this.segmentEnd(start);
      text += unescape(this.reader, start, end, false);
      if (end === this.end) return text;
      start = skipSpace(this.reader, end + 3) + 3;
    }
  }
}
