import { Utf8Decoder } from "../bytes/utf8.js";
import { type ErrorCode, IonError, type Position } from "../errors/error.js";
import { limitError, type Limits } from "../errors/limits.js";
import type { Macro, MacroLookup } from "../macros/macro.js";
import type { Decimal } from "../model/decimal.js";
import type { Int } from "../model/int.js";
import type { SymbolToken } from "../model/symbol-token.js";
import { type Timestamp, timestampFault } from "../model/timestamp.js";
import type { IonType } from "../model/value.js";

/** A symbol ID, or a token whose text stood in the data. */
export type RawSymbol = number | SymbolToken;

/** An e-expression and an argument group are entered like containers, and yield their arguments. */
export type RawItem = IonType | "eexp" | "group" | "ivm" | "end";

export const NO_RAW_ANNOTATIONS: readonly RawSymbol[] = [];

export interface RawInput {
  readonly bytes: Buffer;
  /** Where `bytes` starts in the whole input. */
  readonly origin: Position;
  /** More bytes may follow, so nothing may be concluded from reaching the end. */
  readonly partial: boolean;
}

/**
 * A cursor over one encoding that knows bytes and symbol IDs, but no symbol tables.
 * `next` finds an item's extent; its content is decoded only when a `read` method is called.
 */
export abstract class RawReader {
  readonly bytes: Buffer;
  readonly utf8: Utf8Decoder;

  /** Just past the current scalar; for a container, just past its header. */
  pos = 0;
  /** Where the current top-level item begins, with the white space before it. */
  topStart = 0;
  /** Where the current item begins: at its annotations, after its field name. */
  start = 0;
  depth = 0;
  isNull = false;
  fieldName: RawSymbol | undefined = undefined;
  annotations = NO_RAW_ANNOTATIONS;
  /** Of an `ivm`, as `major.minor`. */
  markerVersion = "";
  /** Of an `eexp`. */
  macro: Macro | undefined = undefined;

  constructor(
    readonly input: RawInput,
    start: number,
    readonly limits: Limits,
    protected readonly macros: MacroLookup,
  ) {
    this.bytes = input.bytes;
    this.utf8 = new Utf8Decoder(input.bytes);
    this.pos = start;
    this.topStart = start;
  }

  abstract next(): RawItem;
  abstract stepIn(): void;
  /** Passes over whatever is left of the container. */
  abstract stepOut(): void;

  abstract readBool(): boolean;
  abstract readInt(): Int;
  abstract readFloat(): number;
  abstract readDecimal(): Decimal;
  abstract readTimestamp(): Timestamp;
  abstract readString(): string;
  abstract readSymbol(): RawSymbol;
  abstract readBytes(): Uint8Array;

  /** Where the current string's UTF-8 begins in `bytes`, or -1 if it has escapes or comes in parts. */
  abstract verbatimStart(): number;
  abstract verbatimEnd(): number;

  positionAt(offset: number): Position {
    return { offset: this.input.origin.offset + offset };
  }

  fail(code: ErrorCode, reason: string, at: number = this.start): never {
    throw new IonError(code, reason, this.positionAt(at));
  }

  failAtEnd(inside: string): never {
    this.checkValueSize(this.bytes.length);
    this.fail("unexpected-eof", `the input ends inside ${inside}`, this.bytes.length);
  }

  checkValueSize(end: number): void {
    if (end - this.topStart > this.limits.maxValueBytes) this.exceed("maxValueBytes", this.topStart);
  }

  checkDigits(count: number | bigint): void {
    if (count > this.limits.maxDigits) this.exceed("maxDigits", this.start);
  }

  checkedTimestamp(value: Timestamp): Timestamp {
    const fault = timestampFault(value);
    return fault === undefined ? value : this.fail("invalid-timestamp", fault);
  }

  decodeText(start: number, end: number): string {
    return this.utf8.text(start, end) ?? this.fail("invalid-utf8", "the text is not valid Unicode", start);
  }

  decodeSymbol(start: number, end: number): SymbolToken {
    return this.utf8.symbol(start, end) ?? this.fail("invalid-utf8", "the text is not valid Unicode", start);
  }

  protected descend(): void {
    if (++this.depth > this.limits.maxDepth) this.exceed("maxDepth", this.start);
  }

  private exceed(limit: keyof Limits, at: number): never {
    throw limitError(limit, this.limits, this.positionAt(at));
  }
}
