import type { ByteBuffer } from "../bytes/byte-buffer.js";
import type { LengthFormat } from "../bytes/length-patcher.js";
import type { Int } from "../model/int.js";

/** binary.md "VarUInt and VarInt Fields". */
export const VAR_UINT: LengthFormat = {
  width(value) {
    let width = 1;
    for (let bound = 0x80; value >= bound; bound *= 0x80) width++;
    return width;
  },
  put(bytes, at, value, width) {
    let rest = value;
    for (let index = width - 1; index >= 0; index--, rest = Math.floor(rest / 0x80))
      bytes[at + index] = rest & 0x7f;
    bytes[at + width - 1]! |= 0x80;
  },
};

export function writeVarUInt(out: ByteBuffer, value: number): void {
  if (value < 0x80) return out.byte(value | 0x80);
  const width = VAR_UINT.width(value);
  VAR_UINT.put(out.reserve(width), out.length, value, width);
  out.length += width;
}

export function writeVarInt(out: ByteBuffer, magnitude: Int, negative: boolean): void {
  const sign = negative ? 0x40 : 0;
  if (magnitude < 0x40) return out.byte(0x80 | sign | Number(magnitude));
  // Every offset of a timestamp fits two bytes, and the general way is slow.
  if (magnitude < 0x2000) {
    out.byte(sign | (Number(magnitude) >> 7));
    return out.byte(0x80 | (Number(magnitude) & 0x7f));
  }
  const digits = magnitude.toString(2);
  const bits = digits.padStart(Math.ceil((digits.length + 1) / 7) * 7, "0");
  for (let at = 0; at < bits.length; at += 7) {
    out.byte(
      parseInt(bits.slice(at, at + 7), 2) | (at === 0 ? sign : 0) | (at + 7 === bits.length ? 0x80 : 0),
    );
  }
}

/** The least magnitudes of these widths: the second without a sign bit, and with one. */
const EIGHT_BYTES = 2n ** 56n;
const NINE_BYTES = [2n ** 64n, 2n ** 63n] as const;

/** The bytes that a magnitude takes, with `signBits` spare at the top. Zero alone takes none. */
export function magnitudeWidth(magnitude: Int, signBits: 0 | 1): number {
  if (typeof magnitude === "bigint") {
    // Most large ints are 64-bit IDs and hashes, which need no hex.
    if (magnitude >= EIGHT_BYTES && magnitude < NINE_BYTES[signBits]) return 8;
    const hex = magnitude.toString(16);
    return Math.ceil((hex.length + (signBits && hex[0]! >= "8" ? 1 : 0)) / 2);
  }
  let width = signBits;
  for (let bound = signBits ? 0x80 : 1; magnitude >= bound; bound *= 0x100) width++;
  return width;
}

/** binary.md "UInt and Int Fields". */
export function writeUInt(out: ByteBuffer, magnitude: Int, width: number): void {
  const bytes = out.reserve(width);
  const start = out.length;
  out.length += width;
  if (typeof magnitude === "bigint" && width === 8) bytes.writeBigUInt64BE(magnitude, start);
  else if (typeof magnitude === "bigint")
    bytes.write(magnitude.toString(16).padStart(width * 2, "0"), start, "hex");
  else {
    let rest = magnitude;
    for (let at = out.length - 1; at >= start; at--, rest = Math.floor(rest / 0x100)) bytes[at] = rest & 0xff;
  }
}

/** An Int field, left out for positive zero. */
export function writeCoefficient(out: ByteBuffer, magnitude: Int, negative: boolean): void {
  if (magnitude === 0 && !negative) return;
  const start = out.length;
  writeUInt(out, magnitude, magnitudeWidth(magnitude, 1));
  if (negative) out.bytes[start]! |= 0x80;
}
