import { type Int, negate, toInt } from "./int.js";

/** `magnitude × 10^exponent`, with the sign kept apart so that negative zero exists. */
export interface Decimal {
  readonly negative: boolean;
  readonly magnitude: Int;
  readonly exponent: Int;
}

/** A decimal from a signed coefficient. The number `-0` gives negative zero. */
export function decimal(coefficient: number | bigint, exponent: number | bigint): Decimal {
  const negative = coefficient < 0 || Object.is(coefficient, -0);
  return {
    negative,
    magnitude: toInt(negative ? negate(coefficient) : coefficient),
    exponent: toInt(exponent),
  };
}

/** Ion equivalence: precision and the sign of zero count (decimal.md). */
export function sameDecimal(left: Decimal, right: Decimal): boolean {
  return (
    left.negative === right.negative && left.magnitude === right.magnitude && left.exponent === right.exponent
  );
}
