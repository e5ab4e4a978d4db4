import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { DEFAULT_LIMITS, type Limits } from "../errors/limits.js";
import { formatReference } from "../macros/macro.js";
import type { Decimal } from "../model/decimal.js";
import type { Int } from "../model/int.js";
import type { Timestamp } from "../model/timestamp.js";
import type { ContainerType, IonType } from "../model/value.js";
import type { Group, Invocation } from "../raw/element.js";
import type { ArgumentWriter, RawWriter, WrittenSymbol } from "../raw/raw-writer.js";
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DOUBLE_QUOTE,
  END,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SPACE,
} from "./characters.js";
import { copyPlain } from "./copy-plain.js";
import {
  escapeString,
  formatDecimal,
  formatFloat,
  formatLob,
  formatSymbol,
  formatTimestamp,
} from "./format.js";
import { MAX_PLACES, writeFixed, writeShortFloat } from "./write-number.js";

/** `compact` is all on one line, `lines` has a top-level value per line, `pretty` indents. */
export type TextStyle = "compact" | "lines" | "pretty";

const MAX_CACHED_SYMBOLS = 1024;
const SHORT_STRING = 128;

/** Ion text of both versions. Each top-level value ends with a space or a line end. */
export class RawTextWriter implements RawWriter {
  private closer = END;
  private readonly outerClosers: number[] = [];
  private isEmpty = true;
  /** A field name or annotation has been written, so the value needs no separator. */
  private hasPrefix = false;
  private readonly isPretty: boolean;
  private readonly terminator: number;
  /** Field names repeat, and deciding how to quote one costs more than looking it up. */
  private readonly spellings = new Map<string, Uint8Array>();

  constructor(
    readonly out: ByteBuffer,
    style: TextStyle = "compact",
    protected readonly limits: Limits = DEFAULT_LIMITS,
  ) {
    this.isPretty = style === "pretty";
    this.terminator = style === "compact" ? SPACE : LF;
  }

  versionMarker(major: number, minor: number): void {
    this.token(`$ion_${major}_${minor}`);
  }

  fieldName(name: WrittenSymbol | undefined): void {
    if (name === undefined) return;
    this.separate();
    this.symbolText(name);
    this.out.byte(COLON);
    if (this.isPretty) this.out.byte(SPACE);
    this.hasPrefix = true;
  }

  annotations(names: readonly WrittenSymbol[]): void {
    this.separate();
    for (const name of names) {
      this.symbolText(name);
      this.out.ascii("::");
    }
    this.hasPrefix = true;
  }

  null(type: IonType): void {
    this.token(type === "null" ? "null" : `null.${type}`);
  }

  bool(value: boolean): void {
    this.token(value ? "true" : "false");
  }

  int(value: Int): void {
    if (typeof value === "bigint" || !Number.isSafeInteger(value)) return this.token(String(value));
    this.separate();
    writeFixed(this.out, value < 0, Math.abs(value), 0);
    this.endValue();
  }

  float(value: number): void {
    this.separate();
    this.out.ascii(writeShortFloat(this.out, value) ? "e0" : formatFloat(value));
    this.endValue();
  }

  decimal(value: Decimal): void {
    const { negative, magnitude, exponent } = value;
    if (typeof magnitude === "bigint" || exponent >= 0 || exponent < -MAX_PLACES)
      return this.token(formatDecimal(value));
    this.separate();
    writeFixed(this.out, negative, magnitude, -Number(exponent));
    this.endValue();
  }

  timestamp(value: Timestamp): void {
    this.token(formatTimestamp(value, this.limits));
  }

  symbol(value: WrittenSymbol): void {
    this.separate();
    this.symbolText(value);
    this.endValue();
  }

  string(value: string): void {
    const { out } = this;
    this.separate();
    out.byte(DOUBLE_QUOTE);
    if (value.length > SHORT_STRING || !this.plainAscii(value)) out.utf8(this.escape(value));
    out.byte(DOUBLE_QUOTE);
    this.endValue();
  }

  verbatimString(bytes: Uint8Array, start: number, end: number): boolean {
    const { out } = this;
    this.separate();
    out.byte(DOUBLE_QUOTE);
    if (!copyPlain(out, bytes, start, end)) {
      // The separator stays, for the string that is written in its place.
      out.length--;
      this.hasPrefix = true;
      return false;
    }
    out.byte(DOUBLE_QUOTE);
    this.endValue();
    return true;
  }

  lob(type: "blob" | "clob", value: Uint8Array): void {
    this.token(formatLob(type, value));
  }

  stepIn(type: ContainerType): void {
    this.separate();
    if (type === "struct") this.open(OPEN_BRACE, CLOSE_BRACE);
    else if (type === "list") this.open(OPEN_BRACKET, CLOSE_BRACKET);
    else this.open(OPEN_PAREN, CLOSE_PAREN);
  }

  stepOut(): void {
    const { closer } = this;
    this.closer = this.outerClosers.pop()!;
    if (this.isPretty && !this.isEmpty) this.newLine();
    this.out.byte(closer);
    this.isEmpty = false;
    this.endValue();
  }

  eExpression(element: Invocation | Group, caller: ArgumentWriter): void {
    this.stepIn("sexp");
    this.out.utf8(element.type === "group" ? "::" : `:${formatReference(element.reference)}`);
    this.isEmpty = element.value.length === 0;
    for (const argument of element.value) caller.write(argument);
    this.stepOut();
  }

  /** What stands between a string's quotes. */
  protected escape(text: string): string {
    return escapeString(text);
  }

  protected spell(symbol: string): string {
    return formatSymbol(symbol);
  }

  private open(opener: number, closer: number): void {
    this.out.byte(opener);
    this.outerClosers.push(this.closer);
    this.closer = closer;
    this.isEmpty = true;
  }

  protected token(text: string): void {
    this.separate();
    this.out.ascii(text);
    this.endValue();
  }

  private separate(): void {
    if (this.hasPrefix) this.hasPrefix = false;
    else if (this.closer !== END) {
      if (!this.isEmpty && this.closer !== CLOSE_PAREN) this.out.byte(COMMA);
      else if (!this.isEmpty && !this.isPretty) this.out.byte(SPACE);
      if (this.isPretty) this.newLine();
      this.isEmpty = false;
    }
  }

  private endValue(): void {
    if (this.closer === END) this.out.byte(this.terminator);
  }

  private newLine(): void {
    this.out.byte(LF);
    for (let column = this.outerClosers.length * 2; column > 0; column--) this.out.byte(SPACE);
  }

  /** Copies text that needs no escapes, which is most text. Otherwise writes nothing. */
  private plainAscii(text: string): boolean {
    const bytes = this.out.reserve(text.length);
    let at = this.out.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > 0x7e || code === DOUBLE_QUOTE || code === BACKSLASH) return false;
      bytes[at++] = code;
    }
    this.out.length = at;
    return true;
  }

  private symbolText(symbol: WrittenSymbol): void {
    if (typeof symbol === "number") return this.out.ascii(`$${BigInt(symbol)}`);
    let spelling = this.spellings.get(symbol);
    if (spelling === undefined) {
      if (this.spellings.size === MAX_CACHED_SYMBOLS) this.spellings.clear();
      this.spellings.set(symbol, (spelling = Buffer.from(this.spell(symbol))));
    }
    const bytes = this.out.reserve(spelling.length);
    const at = this.out.length;
    for (let index = 0; index < spelling.length; index++) bytes[at + index] = spelling[index]!;
    this.out.length += spelling.length;
  }
}
