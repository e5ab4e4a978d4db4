import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { DOT, MINUS, ZERO } from "./characters.js";

// Digits go straight to the buffer: a string for each number would be most of the cost of writing it.

const BILLION = 1e9;
/** Up to here a number has at most 15 digits, and no two such numbers are one double. */
const MAX_DISTINCT = 1e15;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6];

export const MAX_PLACES = POWERS_OF_TEN.length - 1;

/** Exactly `width` digits of a number below 2^31. */
function writePadded(out: ByteBuffer, value: number, width: number): void {
  const bytes = out.reserve(width);
  const start = out.length;
  let rest = value | 0;
  for (let at = start + width - 1; at >= start; at--) {
    const higher = (rest / 10) | 0;
    bytes[at] = ZERO + rest - higher * 10;
    rest = higher;
  }
  out.length = start + width;
}

/** A safe integer, zero or more. */
function writeDigits(out: ByteBuffer, value: number): void {
  if (value >= BILLION) {
    // Not `%`, which on doubles is a slow library call.
    const high = Math.floor(value / BILLION);
    writeDigits(out, high);
    return writePadded(out, value - high * BILLION, 9);
  }
  let width = 1;
  for (let bound = 10; value >= bound; bound *= 10) width++;
  writePadded(out, value, width);
}

/** A safe integer over `10^places`, with that many digits after a point, or else no point. */
export function writeFixed(out: ByteBuffer, negative: boolean, magnitude: number, places: number): void {
  if (negative) out.byte(MINUS);
  if (places === 0) return writeDigits(out, magnitude);
  const scale = POWERS_OF_TEN[places]!;
  const whole = Math.floor(magnitude / scale);
  writeDigits(out, whole);
  out.byte(DOT);
  writePadded(out, magnitude - whole * scale, places);
}

/** Writes the shortest digits of a float that has few places, as most have. Otherwise writes nothing. */
export function writeShortFloat(out: ByteBuffer, value: number): boolean {
  const magnitude = Math.abs(value);
  const scale = POWERS_OF_TEN[MAX_PLACES]!;
  const scaled = Math.round(magnitude * scale);
  if (!(scaled < MAX_DISTINCT) || scaled / scale !== magnitude) return false;
  writeFixed(out, value < 0 || Object.is(value, -0), scaled, MAX_PLACES);
  const { bytes } = out;
  while (bytes[out.length - 1] === ZERO) out.length--;
  if (bytes[out.length - 1] === DOT) out.length--;
  return true;
}
