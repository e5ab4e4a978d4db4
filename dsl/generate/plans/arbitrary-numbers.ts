import fc from "fast-check";
import { decimal, type Decimal, type Timestamp, toInt } from "../../../codec/index.js";
import { isOnCalendar, lastDayOf, PRECISIONS, truncated } from "./calendar.js";

/** Where a field grows by a byte, a length leaves its nibble, or a machine integer ends. */
export const BOUNDARY_BITS = [
  6, 7, 8, 14, 15, 16, 23, 24, 31, 32, 53, 55, 56, 63, 64, 103, 104, 112, 119, 127, 128,
];

function within(min: number, max: number, ...edges: number[]): fc.Arbitrary<number> {
  return fc.oneof(fc.integer({ min, max }), fc.constantFrom(min, max, ...edges));
}

const magnitude = fc.oneof(
  fc.constantFrom(0n, 0n, 1n, 10n),
  fc.bigInt(0n, 1000n),
  fc
    .tuple(fc.constantFrom(...BOUNDARY_BITS), fc.integer({ min: -1, max: 1 }))
    .map(([bits, step]) => (1n << BigInt(bits)) + BigInt(step)),
  fc.tuple(fc.bigInt(0n, 1n << 160n), fc.nat(160)).map(([bits, shift]) => bits >> BigInt(shift)),
  fc.tuple(fc.nat(40), fc.nat(1)).map(([digits, less]) => 10n ** BigInt(digits) - BigInt(less)),
);

export const ints = fc.tuple(fc.boolean(), magnitude).map(([negative, size]) => (negative ? -size : size));

// Exponents stay within five digits: beyond that a failure shows a library's limit, not a misreading.
const exponent = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -6, max: 3 }),
  fc.integer({ min: -40, max: 40 }),
  fc.constantFrom(63, 64, -63, -64, -65, 127, 128, -128, 308, -324, 8191, 8192, -8192, -8193),
);

export const decimals: fc.Arbitrary<Decimal> = fc
  .tuple(fc.boolean(), magnitude, exponent)
  .map(([negative, size, power]) => ({ negative, magnitude: toInt(size), exponent: power }));

const FLOAT_EDGES = [
  1,
  0.1,
  1e21,
  1e23,
  65504,
  2 ** -14,
  2 ** -24,
  2 ** -126,
  2 ** -149,
  2 ** -1022,
  2 ** 53,
];

export const floats = fc.oneof(
  fc.constantFrom(0, -0, NaN, Infinity, -Infinity),
  fc.constantFrom(...FLOAT_EDGES, Number.MIN_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE),
  // These fit in 16 bits.
  fc
    .tuple(fc.integer({ min: -2047, max: 2047 }), fc.integer({ min: -24, max: 5 }))
    .map(([n, e]) => n * 2 ** e),
  fc.float(),
  fc.double(),
);

const fraction = fc
  .tuple(fc.oneof(fc.constantFrom(3, 6, 9), within(1, 12), within(1, 30)), magnitude)
  .map(([digits, size]) => decimal(size % 10n ** BigInt(digits), -digits));

const offset = fc.oneof(
  fc.constantFrom(0, 0, null),
  within(-56, 56).map((quarters) => quarters * 15),
  within(-1439, 1439, -1, 1, -64, 63, 64),
);

export const timestamps: fc.Arbitrary<Timestamp> = fc
  .record({
    precision: fc.constantFrom(...PRECISIONS, "minute", "second", "second", "second", "second"),
    year: fc.oneof(
      within(1970, 2097, 2000, 2024),
      within(1, 9999, 4, 99, 100, 127, 128, 1582, 1900, 1969, 2098),
    ),
    month: within(1, 12, 2, 2),
    day: within(1, 31, 29),
    hour: within(0, 23),
    minute: within(0, 59),
    second: within(0, 59),
    fraction: fc.option(fraction, { nil: undefined, freq: 3 }),
    offset,
  })
  .map((all) => truncated({ ...all, day: Math.min(all.day, lastDayOf(all.year, all.month)) }, all.precision))
  .filter(isOnCalendar);
