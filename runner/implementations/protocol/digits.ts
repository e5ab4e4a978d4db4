import { type Int, toInt } from "../../../codec/index.js";

const SAFE_DIGITS = 15;
/** Converting a longer number costs more than all else that is done with it, and it comes again for each entry point. */
const HUGE_DIGITS = 1000;
const HUGE = 10n ** BigInt(HUGE_DIGITS);
const KEPT = 64;

const recent: { readonly digits: string; readonly value: bigint }[] = [];

function keep(digits: string, value: bigint): void {
  if (recent.push({ digits, value }) > KEPT) recent.shift();
}

/** @param digits Decimal digits, perhaps after a minus sign. */
export function parseDigits(digits: string): Int {
  if (digits.length <= HUGE_DIGITS)
    return toInt(digits.length <= SAFE_DIGITS ? Number(digits) : BigInt(digits));
  const known = recent.find((each) => each.digits === digits);
  if (known) return known.value;
  const value = BigInt(digits);
  // With leading zeros, these are not the digits to print for it.
  if (!/^-?0/.test(digits)) keep(digits, value);
  return toInt(value);
}

export function printDigits(value: Int): string {
  if (typeof value === "number" || (value < HUGE && value > -HUGE)) return String(value);
  const known = recent.find((each) => each.value === value);
  if (known) return known.digits;
  const digits = String(value);
  keep(digits, value);
  return digits;
}
