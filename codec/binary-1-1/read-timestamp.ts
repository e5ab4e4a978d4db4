import type { Decimal } from "../model/decimal.js";
import type { Timestamp, TimestampPrecision } from "../model/timestamp.js";
import type { PrimitiveReader } from "./primitive-reader.js";
import {
  FIRST_OFFSET_FORM,
  FIRST_UTC_FORM,
  getBits,
  LONG,
  LONG_FIXED_BYTES,
  LONG_OFFSET_BIAS,
  LONG_UNKNOWN_OFFSET,
  QUARTER_HOUR_BIAS,
  SHORT,
  SHORT_UNKNOWN_OFFSET,
  SHORT_YEAR_BIAS,
  shortFractionField,
  shortSecondField,
} from "./timestamp-layout.js";

const DATE_PRECISIONS = ["year", "month", "day"] as const;
const LONG_PRECISIONS = [
  undefined,
  undefined,
  "year",
  "day",
  undefined,
  undefined,
  "minute",
  "second",
] as const;

function shortOffset(reader: PrimitiveReader, hasOffset: boolean): number | null {
  if (!hasOffset) return getBits(reader.bytes, reader.bodyStart, SHORT.isUtc) === 1 ? 0 : null;
  const biased = getBits(reader.bytes, reader.bodyStart, SHORT.quarterHours);
  if (biased === SHORT_UNKNOWN_OFFSET) return null;
  if (biased > 2 * QUARTER_HOUR_BIAS)
    reader.fail("invalid-timestamp", "a short timestamp's offset is at most +14:00");
  return (biased - QUARTER_HOUR_BIAS) * 15;
}

/** @param form The opcode's low nibble. */
export function readShortTimestamp(reader: PrimitiveReader, form: number): Timestamp {
  const { bytes, bodyStart } = reader;
  const hasOffset = form >= FIRST_OFFSET_FORM;
  const stepsPastMinute = form - (hasOffset ? FIRST_OFFSET_FORM : FIRST_UTC_FORM);
  const hasTime = stepsPastMinute >= 0;
  const digits = (stepsPastMinute - 1) * 3;
  const magnitude = digits > 0 ? getBits(bytes, bodyStart, shortFractionField(hasOffset, digits)) : 0;
  return reader.checkedTimestamp({
    precision: DATE_PRECISIONS[form] ?? (stepsPastMinute === 0 ? "minute" : "second"),
    year: getBits(bytes, bodyStart, SHORT.year) + SHORT_YEAR_BIAS,
    month: form >= 1 ? getBits(bytes, bodyStart, SHORT.month) : 1,
    day: form >= 2 ? getBits(bytes, bodyStart, SHORT.day) : 1,
    hour: hasTime ? getBits(bytes, bodyStart, SHORT.hour) : 0,
    minute: hasTime ? getBits(bytes, bodyStart, SHORT.minute) : 0,
    second: stepsPastMinute > 0 ? getBits(bytes, bodyStart, shortSecondField(hasOffset)) : 0,
    fraction: digits > 0 ? { negative: false, magnitude, exponent: -digits } : undefined,
    offset: hasTime ? shortOffset(reader, hasOffset) : null,
  });
}

/** With `limit` at the end of the value. A scale of 0 fails with the other checks. */
function readFraction(reader: PrimitiveReader): Decimal {
  reader.pos = reader.bodyStart + LONG_FIXED_BYTES;
  const scale = reader.flexUInt();
  reader.checkDigits(scale);
  return { negative: false, magnitude: reader.fixed(reader.pos, reader.limit, false), exponent: 0 - scale };
}

export function readLongTimestamp(reader: PrimitiveReader): Timestamp {
  const { bytes, bodyStart } = reader;
  const length = reader.limit - bodyStart;
  let precision: TimestampPrecision =
    LONG_PRECISIONS[Math.min(length, LONG_FIXED_BYTES)] ??
    reader.fail("invalid-timestamp", `no timestamp is ${length} bytes long`);
  if (length === 3 && getBits(bytes, bodyStart, LONG.day) === 0) precision = "month";
  const hasTime = length > 3;
  const offset = hasTime ? getBits(bytes, bodyStart, LONG.offset) : LONG_UNKNOWN_OFFSET;
  return reader.checkedTimestamp({
    precision,
    year: getBits(bytes, bodyStart, LONG.year),
    month: length > 2 ? getBits(bytes, bodyStart, LONG.month) : 1,
    day: hasTime || precision === "day" ? getBits(bytes, bodyStart, LONG.day) : 1,
    hour: hasTime ? getBits(bytes, bodyStart, LONG.hour) : 0,
    minute: hasTime ? getBits(bytes, bodyStart, LONG.minute) : 0,
    second: precision === "second" ? getBits(bytes, bodyStart, LONG.second) : 0,
    fraction: length > LONG_FIXED_BYTES ? readFraction(reader) : undefined,
    offset: offset === LONG_UNKNOWN_OFFSET ? null : offset - LONG_OFFSET_BIAS,
  });
}
