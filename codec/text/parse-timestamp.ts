import type { Decimal } from "../model/decimal.js";
import { toInt } from "../model/int.js";
import type { Timestamp, TimestampPrecision } from "../model/timestamp.js";
import type { RawReader } from "../raw/raw-reader.js";
import { COLON, DOT, isDigit, MINUS, PLUS, UPPER_T, UPPER_Z, ZERO } from "./characters.js";
import { peek, unexpected } from "./scanning.js";

/** Two digits after a separator. */
function field(reader: RawReader, at: number, separator: number, expected: string): number {
  const { bytes } = reader;
  if (peek(bytes, at) !== separator) unexpected(reader, at, expected, "invalid-timestamp");
  const tens = peek(bytes, at + 1);
  const ones = peek(bytes, at + 2);
  if (!isDigit(tens)) unexpected(reader, at + 1, "a digit", "invalid-timestamp");
  if (!isDigit(ones)) unexpected(reader, at + 2, "a digit", "invalid-timestamp");
  return (tens - ZERO) * 10 + ones - ZERO;
}

function parseFraction(reader: RawReader, start: number): Decimal {
  const { bytes } = reader;
  let sum = 0;
  let end = start;
  for (; isDigit(peek(bytes, end)); end++) sum = sum * 10 + (bytes[end]! - ZERO);
  if (end === start) unexpected(reader, end, "a digit of the fraction", "invalid-timestamp");
  reader.checkDigits(end - start);
  const magnitude = end - start > 15 ? toInt(BigInt(reader.utf8.ascii(start, end))) : sum;
  return { negative: false, magnitude, exponent: start - end };
}

function parseOffset(reader: RawReader, at: number): number | null {
  const sign = peek(reader.bytes, at);
  const hours = field(reader, at, sign === MINUS ? MINUS : PLUS, "an offset such as Z or +01:00");
  const minutes = field(reader, at + 3, COLON, "':' in the offset");
  if (minutes > 59) reader.fail("invalid-timestamp", "an offset has at most 59 minutes", at + 4);
  const total = hours * 60 + minutes;
  if (sign === PLUS) return total;
  return total === 0 ? null : -total;
}

/** Parses the token from `start` to `reader.pos`, which begins with four digits (spec.md "Timestamps"). */
export function parseTimestamp(reader: RawReader, start: number): Timestamp {
  const { bytes, pos: end } = reader;
  let year = 0;
  let at = start;
  while (at < start + 4) year = year * 10 + bytes[at++]! - ZERO;
  let precision: TimestampPrecision = "year";
  let [month, day, hour, minute, second] = [1, 1, 0, 0, 0];
  let fraction: Decimal | undefined;
  let offset: number | null = null;
  if (bytes[at] !== UPPER_T) {
    precision = "month";
    month = field(reader, at, MINUS, "'-'");
    at += 3;
    if (peek(bytes, at) !== UPPER_T) {
      precision = "day";
      day = field(reader, at, MINUS, "'-' or 'T' after the month");
      at += 3;
    }
  }
  if (precision === "day" && at + 1 < end) {
    precision = "minute";
    hour = field(reader, at, UPPER_T, "'T' after the day");
    minute = field(reader, at + 3, COLON, "':' and minutes after the hour");
    at += 6;
    if (peek(bytes, at) === COLON) {
      precision = "second";
      second = field(reader, at, COLON, "':'");
      at += 3;
      if (peek(bytes, at) === DOT) {
        fraction = parseFraction(reader, at + 1);
        at += 1 - Number(fraction.exponent);
      }
    }
    const isUtc = peek(bytes, at) === UPPER_Z;
    offset = isUtc ? 0 : parseOffset(reader, at);
    at += isUtc ? 1 : 6;
  } else if (peek(bytes, at) === UPPER_T) at++;
  if (at !== end) unexpected(reader, at, "the end of the timestamp", "invalid-timestamp");
  return reader.checkedTimestamp({ precision, year, month, day, hour, minute, second, fraction, offset });
}
