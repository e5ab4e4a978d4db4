import { DRAFT } from "../draft/index.js";
import { FLEX_SYM_ZERO, OP } from "../draft/opcodes.js";
import { type Int, toInt } from "../model/int.js";
import { type SymbolToken, textToken } from "../model/symbol-token.js";
import { hexByte, RawBinaryReader, SAFE_BYTES } from "../raw/raw-binary-reader.js";
import type { RawSymbol } from "../raw/raw-reader.js";

const SYSTEM_TOKENS = DRAFT.systemSymbols.map(textToken);

/** Reads the primitives of binary Ion 1.1 at `pos`, never past `limit` (binary/primitives.md). */
export abstract class PrimitiveReader extends RawBinaryReader {
  limit = this.bytes.length;
  /** Whether `limit` comes from a length prefix, and is not just the end of the input. */
  isBounded = false;

  /** Moves past some bytes, and returns where they start. */
  take(count: number): number {
    const start = this.pos;
    if (count > this.limit - start) this.overrun();
    this.pos = start + count;
    return start;
  }

  byte(): number {
    return this.bytes[this.take(1)]!;
  }

  /** Little-endian, and two's complement if signed. */
  fixed(start: number, end: number, signed: boolean): Int {
    const { bytes } = this;
    if (end - start > SAFE_BYTES) {
      if (end - start === 8)
        return toInt(signed ? bytes.readBigInt64LE(start) : bytes.readBigUInt64LE(start));
      const unsigned = this.bigEndianInt(Buffer.from(bytes.subarray(start, end)).reverse());
      return signed ? toInt(BigInt.asIntN((end - start) * 8, BigInt(unsigned))) : unsigned;
    }
    let value = signed && end > start && bytes[end - 1]! >= 0x80 ? -1 : 0;
    for (let at = end - 1; at >= start; at--) value = value * 0x100 + bytes[at]!;
    return value;
  }

  /** The count of low zero bits, which may span bytes, gives the width. */
  flex(signed: boolean): Int {
    const start = this.pos;
    let byte = this.byte();
    if (byte & 1) return signed ? (byte << 24) >> 25 : byte >> 1;
    while (byte === 0) byte = this.byte();
    const width = (this.pos - start - 1) * 8 + 32 - Math.clz32(byte & -byte);
    this.take(start + width - this.pos);
    const whole = this.fixed(start, this.pos, signed);
    return width <= SAFE_BYTES
      ? Math.floor(Number(whole) / (1 << width))
      : toInt(BigInt(whole) >> BigInt(width));
  }

  /** For lengths and addresses, which are out of range long before they are inexact. */
  flexUInt(): number {
    return Number(this.flex(false));
  }

  /** binary/primitives/flex_sym.md. For an escape that is no symbol, leaves `pos` at its opcode and gives `undefined`. */
  flexSymOrEscape(): RawSymbol | undefined {
    const value = Number(this.flex(true));
    if (value > 0) return value;
    if (value < 0) return this.decodeSymbol(this.take(-value), this.pos);
    const escape = this.byte();
    if (escape === FLEX_SYM_ZERO) return 0;
    if (escape > FLEX_SYM_ZERO && escape < OP.versionMarker) return this.systemSymbol(escape - FLEX_SYM_ZERO);
    this.pos--;
    return undefined;
  }

  flexSym(): RawSymbol {
    return this.flexSymOrEscape() ?? this.illegalEscape();
  }

  protected illegalEscape(): never {
    this.fail(
      "invalid-opcode",
      `the FlexSym escape ${hexByte(this.bytes[this.pos]!)} is not legal here`,
      this.pos,
    );
  }

  protected systemSymbol(address: number): SymbolToken | 0 {
    if (address === 0) return 0;
    return (
      SYSTEM_TOKENS[address - 1] ??
      this.fail("symbol-out-of-range", `there is no system symbol ${address}`, this.pos - 1)
    );
  }

  /** Narrows reading to the next `length` bytes. */
  bound(length: number): void {
    this.pos = this.take(length);
    this.limit = this.pos + length;
    this.isBounded = true;
  }

  private overrun(): never {
    if (!this.isBounded) this.failAtEnd("a value");
    this.fail(
      "invalid-length",
      "the data runs past the length declared around it",
      Math.min(this.pos, this.limit - 1),
    );
  }
}
