/** An exact integer: a `number` while it is a safe integer, a `bigint` beyond. Equal ints are `===`. */
export type Int = number | bigint;

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** Puts an integer in the one form that `Int` gives it. */
export function toInt(value: number | bigint): Int {
  if (typeof value === "bigint") return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
  // Adding zero turns -0 into 0; BigInt() refuses a fraction.
  return Number.isSafeInteger(value) ? value + 0 : BigInt(value);
}

export function negate(value: Int): Int {
  return typeof value === "bigint" ? -value : 0 - value;
}

export function add(left: Int, right: Int): Int {
  if (typeof left === "number" && typeof right === "number" && Number.isSafeInteger(left + right)) {
    return left + right;
  }
  return toInt(BigInt(left) + BigInt(right));
}
