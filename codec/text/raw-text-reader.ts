import { LineCounter } from "../bytes/line-counter.js";
import { type Position, quote } from "../errors/error.js";
import type { Decimal } from "../model/decimal.js";
import type { Int } from "../model/int.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Timestamp } from "../model/timestamp.js";
import { ION_TYPES } from "../model/value.js";
import { NO_RAW_ANNOTATIONS, type RawItem, RawReader, type RawSymbol } from "../raw/raw-reader.js";
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DOLLAR,
  DOT,
  DOUBLE_QUOTE,
  END,
  IDENTIFIER_PART,
  isDigit,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  OPERATOR,
  PLUS,
  QUOTE,
  VERSION_MARKER,
} from "./characters.js";
import { LobToken } from "./lob-token.js";
import { scanMacroReference } from "./macro-reference.js";
import { NumberToken } from "./number-token.js";
import { parseTimestamp } from "./parse-timestamp.js";
import { QuotedToken, startsLongString } from "./quoted-token.js";
import { peek, skipIdentifier, skipSpace, startsComment, unexpected } from "./scanning.js";

/** The current item is not a container waiting to be entered. */
const NOT_OPEN = 0;

/** The first letters of `true`, `false`, `null` and `nan`. Testing one spares most words four string comparisons. */
function mayBeKeyword(firstByte: number): boolean {
  return firstByte === 0x74 || firstByte === 0x66 || firstByte === 0x6e;
}

function isKeyword(text: string | undefined): boolean {
  return text === "true" || text === "false" || text === "null" || text === "nan";
}

/** Ion text of both versions. A container is known by the byte that closes it, and the top level by `END`. */
export class RawTextReader extends RawReader {
  /** Ion 1.1 adds e-expressions to the syntax, and nothing else. */
  allowsMacros = false;

  private closer = END;
  private readonly outerClosers: number[] = [];
  private pendingCloser = NOT_OPEN;
  private needsComma = false;

  private readonly number = new NumberToken(this);
  private readonly quoted = new QuotedToken(this);
  private readonly lob = new LobToken(this, this.quoted);
  private readonly lines = new LineCounter(this.bytes, this.input.origin);
  private symbol: RawSymbol = 0;
  private bool = false;
  private specialFloat: number | undefined = undefined;

  next(): RawItem {
    if (this.pendingCloser !== NOT_OPEN) {
      this.stepIn();
      this.stepOut();
    }
    const { bytes, closer } = this;
    this.annotations = NO_RAW_ANNOTATIONS;
    this.fieldName = undefined;
    this.isNull = false;
    if (closer === END) this.topStart = this.pos;
    let at = skipSpace(this, this.pos);
    let byte = peek(bytes, at);
    if (byte !== closer && this.needsComma) {
      if (byte !== COMMA) unexpected(this, at, `',' or '${String.fromCharCode(closer)}'`);
      at = skipSpace(this, at + 1);
      byte = peek(bytes, at);
    }
    if (byte === closer) {
      this.pos = at;
      return "end";
    }
    this.needsComma = closer > CLOSE_PAREN;
    if (closer === CLOSE_BRACE && !(byte === OPEN_PAREN && this.startsEExpression(at)))
      at = this.scanFieldName(at);
    this.start = at;
    let item = this.scanItem(at);
    while (item === undefined) item = this.scanItem(skipSpace(this, this.pos));
    this.checkValueSize(this.pos);
    return item;
  }

  stepIn(): void {
    this.descend();
    this.outerClosers.push(this.closer);
    this.closer = this.pendingCloser;
    this.pendingCloser = NOT_OPEN;
    this.needsComma = false;
  }

  stepOut(): void {
    // Entering what is passed over, rather than leaving that to next(), keeps this from recursing.
    for (const target = this.depth - 1; this.depth > target;) {
      if (this.pendingCloser !== NOT_OPEN) this.stepIn();
      else if (peek(this.bytes, this.pos) === this.closer || this.next() === "end") {
        this.pos++;
        this.depth--;
        this.closer = this.outerClosers.pop()!;
        this.needsComma = this.closer > CLOSE_PAREN;
      }
    }
  }

  readBool(): boolean {
    return this.bool;
  }

  readInt(): Int {
    return this.number.int();
  }

  readFloat(): number {
    return this.specialFloat ?? this.number.float();
  }

  readDecimal(): Decimal {
    return this.number.decimal();
  }

  readTimestamp(): Timestamp {
    return parseTimestamp(this, this.number.start);
  }

  readString(): string {
    return this.quoted.text();
  }

  verbatimStart(): number {
    return this.quoted.verbatimStart();
  }

  verbatimEnd(): number {
    return this.pos - 1;
  }

  readSymbol(): RawSymbol {
    return this.symbol;
  }

  readBytes(): Uint8Array {
    return this.lob.bytes();
  }

  override positionAt(offset: number): Required<Position> {
    return this.lines.positionAt(offset);
  }

  private startsEExpression(paren: number): boolean {
    return this.allowsMacros && peek(this.bytes, paren + 1) === COLON;
  }

  /** spec.md "Structures". Returns the offset of the field's value. */
  private scanFieldName(at: number): number {
    const { bytes, quoted } = this;
    const byte = peek(bytes, at);
    if (byte === DOUBLE_QUOTE || byte === QUOTE) {
      this.pos = startsLongString(bytes, at) ? quoted.scanLong(at) : quoted.scanShort(at);
      this.fieldName = quoted.symbol();
    } else {
      if (byte === END || IDENTIFIER_PART[byte] === 0 || isDigit(byte)) unexpected(this, at, "a field name");
      const word = this.scanWord(at);
      if (mayBeKeyword(byte) && isKeyword(word.text))
        this.fail("invalid-field-name", `the keyword ${word.text} must be quoted here`, at);
      this.fieldName = byte === DOLLAR ? symbolIdOr(word) : word;
    }
    const colon = skipSpace(this, this.pos);
    if (peek(bytes, colon) !== COLON) unexpected(this, colon, "':' after the field name");
    return skipSpace(this, colon + 1);
  }

  /** Scans a value or an annotation, for which it gives `undefined`. */
  private scanItem(at: number): RawItem | undefined {
    const { bytes } = this;
    const byte = peek(bytes, at);
    if (isDigit(byte) || (byte === MINUS && isDigit(peek(bytes, at + 1)))) {
      this.specialFloat = undefined;
      return this.number.scan(at);
    }
    switch (byte) {
      case DOUBLE_QUOTE:
        this.pos = this.quoted.scanShort(at);
        return "string";
      case OPEN_BRACE:
        return peek(bytes, at + 1) === OPEN_BRACE
          ? this.lob.scan(at)
          : this.open("struct", at + 1, CLOSE_BRACE);
      case OPEN_BRACKET:
        return this.open("list", at + 1, CLOSE_BRACKET);
      case OPEN_PAREN:
        return this.startsEExpression(at) ? this.scanEExpression(at) : this.open("sexp", at + 1, CLOSE_PAREN);
      case QUOTE:
        if (startsLongString(bytes, at)) {
          this.pos = this.quoted.scanLong(at);
          return "string";
        }
        this.pos = this.quoted.scanShort(at);
        return this.symbolOrAnnotation(this.quoted.symbol());
      default:
        return IDENTIFIER_PART[byte] === 1 ? this.scanIdentifier(at) : this.scanOperator(at);
    }
  }

  private open(item: RawItem, bodyStart: number, closer: number): RawItem {
    this.pos = bodyStart;
    this.pendingCloser = closer;
    return item;
  }

  private scanEExpression(at: number): RawItem {
    if (at !== this.start) this.fail("invalid-annotation", "an e-expression or group may not be annotated");
    if (peek(this.bytes, at + 2) === COLON) return this.open("group", at + 3, CLOSE_PAREN);
    this.macro = this.macros.resolveMacro(scanMacroReference(this, at + 2));
    return this.open("eexp", this.pos, CLOSE_PAREN);
  }

  private scanWord(start: number): SymbolToken {
    const { bytes } = this;
    let hash = 0;
    let at = start;
    for (; at < bytes.length && IDENTIFIER_PART[bytes[at]!] === 1; at++)
      hash = (Math.imul(hash, 31) + bytes[at]!) | 0;
    this.pos = at;
    return this.utf8.asciiSymbol(start, at, hash);
  }

  private scanIdentifier(at: number): RawItem | undefined {
    const word = this.scanWord(at);
    switch (word.text) {
      case "true":
      case "false":
        this.bool = word.text === "true";
        return "bool";
      case "nan":
        this.specialFloat = NaN;
        return "float";
      case "null":
        return this.scanNullType();
    }
    if (this.bytes[at] !== DOLLAR) return this.symbolOrAnnotation(word);
    const item = this.symbolOrAnnotation(symbolIdOr(word));
    // symbols.md "Ion Version Markers": only this exact spelling, at top level and without annotations.
    const marker = item && this.depth === 0 && at === this.start && VERSION_MARKER.exec(word.text!);
    if (!marker) return item;
    this.markerVersion = `${marker[1]}.${marker[2]}`;
    return "ivm";
  }

  /** spec.md "Null Values". The dot belongs to the null even in an s-expression. */
  private scanNullType(): RawItem {
    this.isNull = true;
    if (peek(this.bytes, this.pos) !== DOT) return "null";
    const start = this.pos + 1;
    const name = this.scanWord(start).text!;
    return (
      ION_TYPES.find((type) => type === name) ??
      this.fail("invalid-null", `${quote(name)} is not a type`, start)
    );
  }

  private symbolOrAnnotation(symbol: RawSymbol): RawItem | undefined {
    const after = skipSpace(this, this.pos);
    if (peek(this.bytes, after) !== COLON || peek(this.bytes, after + 1) !== COLON) {
      this.symbol = symbol;
      return "symbol";
    }
    if (this.annotations === NO_RAW_ANNOTATIONS) this.annotations = [symbol];
    else (this.annotations as RawSymbol[]).push(symbol);
    this.pos = after + 2;
    return undefined;
  }

  /** An infinity, or in an s-expression an operator, which a comment ends (spec.md "S-Expressions"). */
  private scanOperator(start: number): RawItem {
    const { bytes } = this;
    const byte = peek(bytes, start);
    if ((byte === PLUS || byte === MINUS) && peek(bytes, start + 1) === 0x69) {
      this.pos = skipIdentifier(bytes, start + 1);
      this.specialFloat = byte === PLUS ? Infinity : -Infinity;
      if (this.utf8.ascii(start + 1, this.pos) === "inf") return "float";
    }
    if (this.closer !== CLOSE_PAREN || OPERATOR[byte] !== 1) unexpected(this, start, "a value");
    let at = start + 1;
    while (OPERATOR[peek(bytes, at)] === 1 && !startsComment(bytes, at)) at++;
    this.pos = at;
    this.symbol = this.decodeSymbol(start, at);
    return "symbol";
  }
}

/** symbols.md "Symbol Representations": unquoted, a dollar sign and digits are a symbol ID. */
function symbolIdOr(word: SymbolToken): RawSymbol {
  return /^\$\d+$/.test(word.text!) ? Number(word.text!.slice(1)) : word;
}
