import { BINARY, encodedLength } from "./binary.js";
import { type Code, type Piece, times } from "./piece.js";

// Content that differs from place to place, so that a buffer that is shifted or read twice shows.

/** The high bits of a linear congruential generator, whose low bits repeat too soon. */
function sequence(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 16;
}

function drawn(length: number, lowest: number, choices: number, seed: number): Code {
  const bytes = Buffer.allocUnsafe(length);
  const next = sequence(seed);
  for (let at = 0; at < length; at++) bytes[at] = lowest + ((next() * choices) >>> 16);
  return bytes.toString("latin1");
}

export function letters(length: number, seed = 1): string {
  return drawn(length, 0x61, 26, seed);
}

/** None is zero, so that all of them count. */
export function digits(length: number): string {
  return drawn(length, 0x31, 9, 1);
}

export function octets(length: number): Code {
  return drawn(length, 0, 0x100, 1);
}

/** The UTF-8 of the first character in a run of 26, for each width. */
const RUNS = ["a", "À", "一", "😀"].map((character) => Buffer.from(character));

/** Characters of one to four bytes, which take exactly `length` bytes in UTF-8. */
export function mixedWidths(length: number): string {
  const bytes = Buffer.allocUnsafe(length);
  const next = sequence(1);
  for (let at = 0; at < length;) {
    const draw = next();
    const run = RUNS[Math.min(draw >>> 14, length - at - 1)]!;
    for (let index = 0; index < run.length; index++) bytes[at++] = run[index]!;
    bytes[at - 1]! += draw % 26;
  }
  return bytes.toString();
}

/** Long enough to keep the count of values low, and odd, so that it drifts across buffers. */
const FILLER_LENGTH = 4093;

/** Binary strings that take exactly `total` bytes, when each comes with `extra` more, such as a field name. */
export function filler(total: number, extra = 0): Piece[] {
  const full = encodedLength(FILLER_LENGTH) + extra;
  const lengths = times(Math.max(0, Math.floor(total / full) - 1), () => FILLER_LENGTH);
  for (let left = total - lengths.length * full; left > 0;) {
    // Where a header grows, no one string has the length wanted. An empty one then goes first.
    const fitting = [1, 2, 3].map((head) => left - extra - head);
    const length = fitting.find((each) => each >= 0 && encodedLength(each) + extra === left) ?? 0;
    lengths.push(length);
    left -= encodedLength(length) + extra;
  }
  return lengths.map((length, index) => BINARY.string(letters(length, total + index)));
}
