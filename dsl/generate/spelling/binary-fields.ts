import type { Int } from "../../../codec/index.js";
import type { Style } from "./style.js";

// Each field takes the fewest bytes that hold it, and then `padding` more.

export type Bytes = number[];

function bitLength(magnitude: Int): number {
  return magnitude > 0 ? magnitude.toString(2).length : 0;
}

/** The bits of a two's complement number, sign included. */
function signedBitLength(value: Int): number {
  return bitLength(value < 0 ? -BigInt(value) - 1n : value) + 1;
}

/** Groups of `bits` bits, lowest first, in two's complement. */
export function littleEndian(value: Int, count: number, bits = 8): Bytes {
  const whole = BigInt(value);
  return Array.from({ length: count }, (_, index) =>
    Number(BigInt.asUintN(bits, whole >> BigInt(index * bits))),
  );
}

// Ion 1.0 (binary.md "Basic Field Formats")

export function uInt(value: Int, padding: number): Bytes {
  return fixedUInt(value, padding).reverse();
}

export function signedInt(negative: boolean, magnitude: Int, padding: number): Bytes {
  const bits = magnitude > 0 || negative ? bitLength(magnitude) + 1 : 0;
  const bytes = littleEndian(magnitude, Math.ceil(bits / 8) + padding).reverse();
  if (negative) bytes[0]! |= 0x80;
  return bytes;
}

function septets(magnitude: Int, bits: number, padding: number): Bytes {
  const bytes = littleEndian(magnitude, Math.max(1, Math.ceil(bits / 7)) + padding, 7);
  bytes[0]! |= 0x80;
  return bytes.reverse();
}

export function varUInt(value: Int, padding = 0): Bytes {
  return septets(value, bitLength(value), padding);
}

/** `-0` keeps its sign. */
export function varInt(value: number, padding: number): Bytes {
  const bytes = septets(Math.abs(value), bitLength(Math.abs(value)) + 1, padding);
  if (value < 0 || Object.is(value, -0)) bytes[0]! |= 0x40;
  return bytes;
}

// Ion 1.1 (binary/primitives)

export function fixedUInt(value: Int, padding: number): Bytes {
  return littleEndian(value, Math.ceil(bitLength(value) / 8) + padding);
}

export function fixedInt(value: Int, padding: number): Bytes {
  return littleEndian(value, (Number(value) === 0 ? 0 : Math.ceil(signedBitLength(value) / 8)) + padding);
}

function flex(value: Int, bits: number, padding: number): Bytes {
  const count = Math.max(1, Math.ceil(bits / 7)) + padding;
  return littleEndian((BigInt(value) * 2n + 1n) << BigInt(count - 1), count);
}

export function flexUInt(value: Int, padding = 0): Bytes {
  return flex(value, bitLength(value), padding);
}

export function flexInt(value: Int, padding = 0): Bytes {
  return flex(value, signedBitLength(value), padding);
}

// Floats, high byte first

function halfFloat(value: number): Bytes | undefined {
  const magnitude = Math.abs(value);
  let bits = Number.isNaN(value) ? 0x7e00 : 0x7c00;
  if (Number.isFinite(value)) {
    let exponent = -14;
    while (magnitude >= 2 ** (exponent + 1)) exponent++;
    // A normal number's leading bit carries into the exponent field, which leaves subnormals at 0.
    const significand = magnitude / 2 ** (exponent - 10);
    if (exponent > 15 || !Number.isInteger(significand)) return undefined;
    bits = ((exponent + 14) << 10) + significand;
  }
  return uInt(0x10000 | bits | (value < 0 || Object.is(value, -0) ? 0x8000 : 0), 0).slice(1);
}

function exactFloat(value: number, allowHalf: boolean, style: Style): Bytes {
  const half = allowHalf && style.wants("16-bit float") ? halfFloat(value) : undefined;
  if (half && style.has("16-bit float")) return half;
  const single = Object.is(Math.fround(value), value) && style.has("32-bit float");
  if (!single && Object.is(value, 0) && !style.has("64-bit zero")) return [];
  // Engines differ in which NaN they store.
  if (Number.isNaN(value)) return single ? [0x7f, 0xc0, 0, 0] : [0x7f, 0xf8, 0, 0, 0, 0, 0, 0];
  const buffer = Buffer.alloc(single ? 4 : 8);
  if (single) buffer.writeFloatBE(value);
  else buffer.writeDoubleBE(value);
  return [...buffer];
}

/** 0, 2, 4 or 8 bytes that hold the value exactly. Every NaN is the same value (float.md). */
export function floatBytes(value: number, allowHalf: boolean, style: Style): Bytes {
  const bytes = exactFloat(value, allowHalf, style);
  if (Number.isNaN(value) && style.has("NaN payload")) {
    bytes[0]! |= 0x80;
    bytes[bytes.length - 1]! |= 1;
  }
  return bytes;
}

/** The ignored bytes of a NOP. They look like data, to catch a reader that does not skip them. */
export function nopFiller(style: Style, twist: "NOP" | "trailing NOP"): Bytes | undefined {
  const size = style.pick(twist, [0, 1, 2, 0, 3, 13, 14, 0, 1, 2, 4, 15, 0, 1, 5, 128]);
  return size === undefined
    ? undefined
    : Array.from({ length: size }, (_, index) => [0xe0, 0xff, 0xf0][index % 3]!);
}
