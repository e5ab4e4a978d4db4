import { fail } from "../errors/error.js";
import { limitError } from "../errors/limits.js";
import type { Decimal } from "../model/decimal.js";
import { toInt } from "../model/int.js";
import { timestamp, timestampFault } from "../model/timestamp.js";
import { makeValue, type Value } from "../model/value.js";
import { intArgument } from "./argument-values.js";
import type { Evaluation } from "./evaluation.js";
import { sizeOfInt } from "./sizes.js";
import type { Binding } from "./stream.js";

/** Splits the seconds argument, an int or a decimal whose digits are kept. */
function splitSeconds(value: Value, evaluation: Evaluation): { second: number; fraction?: Decimal } {
  if (value.type !== "decimal" || value.value === null) return { second: Number(intArgument(value)) };
  const { negative, magnitude, exponent } = value.value;
  if (negative && magnitude !== 0) fail("invalid-argument", "seconds may not be negative");
  // Any exponent above 1 already gives too many seconds, so it need not be applied in full.
  if (exponent >= 0) return { second: Number(magnitude) * 10 ** Math.min(Number(exponent), 3) };
  const { limits } = evaluation;
  const places = -Number(exponent);
  if (places > limits.maxDigits) throw limitError("maxDigits", limits);
  evaluation.grow(sizeOfInt(magnitude));
  const digits = String(magnitude);
  const fraction = { negative: false, magnitude: toInt(BigInt(digits.slice(-places))), exponent };
  return { second: Number(digits.slice(0, -places)), fraction };
}

/** macros/system_macros.md "make_timestamp". */
export function makeTimestamp(args: readonly Binding[], evaluation: Evaluation): Value {
  const given = args.slice(0, 6).findLastIndex((argument) => argument !== undefined) + 1;
  if (args.slice(0, given).includes(undefined))
    fail("invalid-argument", "a timestamp's fields may have no gaps");
  if (given === 4) fail("invalid-argument", "an hour needs a minute");
  const field = (index: number): number | undefined =>
    args[index] ? Number(intArgument(args[index])) : undefined;
  const seconds = args[5] && splitSeconds(args[5] as Value, evaluation);
  const result = timestamp({
    year: field(0)!,
    month: field(1),
    day: field(2),
    hour: field(3),
    minute: field(4),
    ...seconds,
    offset: field(6),
  });
  const fault = timestampFault(result);
  return fault === undefined ? makeValue("timestamp", result) : fail("invalid-argument", fault);
}
