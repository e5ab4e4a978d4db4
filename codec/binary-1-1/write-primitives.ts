import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { float16ToBits } from "../bytes/floats.js";
import type { LengthFormat } from "../bytes/length-patcher.js";
import { DRAFT } from "../draft/index.js";
import { FLEX_SYM_ZERO } from "../draft/opcodes.js";
import type { Int } from "../model/int.js";
import type { WrittenSymbol } from "../raw/raw-writer.js";

/** A Flex integer of zero: an escape in a FlexSym, and the mark of a delimited group. */
export const FLEX_ZERO = 0x01;

/** The bits that hold a value: in two's complement if signed. */
function bitLength(value: Int, signed: boolean): number {
  const signBits = signed ? 1 : 0;
  if (value === (Number(value) | 0)) return 32 - Math.clz32(value < 0 ? ~value : value) + signBits;
  return (value < 0 ? ~BigInt(value) : value).toString(2).length + signBits;
}

export function fixedWidth(value: Int, signed: boolean): number {
  return value === 0 ? 0 : Math.ceil(bitLength(value, signed) / 8);
}

function putFixed(bytes: Uint8Array, start: number, value: Int, width: number): void {
  if (typeof value === "number") {
    for (let at = start, rest = value; at < start + width; at++, rest = Math.floor(rest / 0x100))
      bytes[at] = rest & 0xff;
  } else {
    const hex = BigInt.asUintN(width * 8, value).toString(16);
    bytes.set(Buffer.from(hex.padStart(width * 2, "0"), "hex").reverse(), start);
  }
}

/** binary/primitives/fixed_int.md and fixed_uint.md. */
export function writeFixed(out: ByteBuffer, value: Int, width: number): void {
  putFixed(out.reserve(width), out.length, value, width);
  out.length += width;
}

function flexWidth(value: Int, signed: boolean): number {
  return Math.ceil(bitLength(value, signed) / 7) || 1;
}

/** The value, then a one bit, then a zero bit for each further byte. */
function withWidthBits(value: Int, width: number): Int {
  if (width <= 6) return (Number(value) * 2 + 1) * (1 << (width - 1));
  return (BigInt(value) * 2n + 1n) << BigInt(width - 1);
}

export const FLEX_UINT: LengthFormat = {
  width: (length) => flexWidth(length, false),
  put: (bytes, at, length, width) => putFixed(bytes, at, withWidthBits(length, width), width),
};

/** binary/primitives/flex_int.md and flex_uint.md. */
export function writeFlex(out: ByteBuffer, value: Int, signed: boolean): void {
  const width = flexWidth(value, signed);
  writeFixed(out, withWidthBits(value, width), width);
}

function writeFlexSymLength(out: ByteBuffer, length: number): void {
  writeFlex(out, -length, true);
}

/** binary/primitives/flex_sym.md. `$0` and the empty text would both be zero, so each has an escape. */
export function writeFlexSym(out: ByteBuffer, symbol: WrittenSymbol): void {
  if (symbol === 0 || symbol === "") {
    out.byte(FLEX_ZERO);
    out.byte(FLEX_SYM_ZERO + (symbol === 0 ? 0 : DRAFT.systemSymbols.indexOf("") + 1));
  } else if (typeof symbol === "number") writeFlex(out, symbol, true);
  else out.sizedText(symbol, writeFlexSymLength);
}

/** The value must fit the width exactly. */
export function writeFloat(out: ByteBuffer, value: number, width: 2 | 4 | 8): void {
  const bytes = out.reserve(width);
  if (width === 8) bytes.writeDoubleLE(value, out.length);
  else if (width === 4) bytes.writeFloatLE(value, out.length);
  else bytes.writeUInt16LE(float16ToBits(value)!, out.length);
  out.length += width;
}
