import { type Decimal, sameDecimal } from "./decimal.js";
import { type Int, negate } from "./int.js";

export type TimestampPrecision = "year" | "month" | "day" | "minute" | "second";

/** Fields are in local time, as in Ion text. Those beyond the precision hold their lowest value. */
export interface Timestamp {
  readonly precision: TimestampPrecision;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Fractional seconds, in [0, 1) with a negative exponent. Only at `second` precision. */
  readonly fraction: Decimal | undefined;
  /** Minutes east of UTC, or `null` when unknown, as it always is without a time of day. */
  readonly offset: number | null;
}

export type TimestampFields = Pick<Timestamp, "year"> & Partial<Omit<Timestamp, "precision">>;

const MINUTES_PER_DAY = 1440;

/** A timestamp as precise as the finest field given. `timestampFault` says whether it is valid. */
export function timestamp(fields: TimestampFields): Timestamp {
  const { year, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction, offset = null } = fields;
  let precision: TimestampPrecision = "year";
  if (fields.month !== undefined) precision = "month";
  if (fields.day !== undefined) precision = "day";
  if (fields.hour !== undefined || fields.minute !== undefined) precision = "minute";
  if (fields.second !== undefined || fraction !== undefined) precision = "second";
  return { precision, year, month, day, hour, minute, second, fraction, offset };
}

export function hasTime(value: Timestamp): boolean {
  return value.precision === "minute" || value.precision === "second";
}

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Moves the fields by at most a day: by the offset from UTC to local time, by its opposite back. */
export function shiftMinutes(value: Timestamp, minutes: number): Timestamp {
  if (minutes === 0) return value;
  let { year, month, day } = value;
  let time = value.hour * 60 + value.minute + minutes;
  if (time < 0) {
    time += MINUTES_PER_DAY;
    if (--day === 0) {
      if (--month === 0) [year, month] = [year - 1, 12];
      day = daysInMonth(year, month);
    }
  } else if (time >= MINUTES_PER_DAY) {
    time -= MINUTES_PER_DAY;
    if (++day > daysInMonth(year, month)) {
      day = 1;
      if (++month > 12) [year, month] = [year + 1, 1];
    }
  }
  const { precision, second, fraction, offset } = value;
  return { precision, year, month, day, hour: (time / 60) | 0, minute: time % 60, second, fraction, offset };
}

/** The same timestamp with its fields in UTC; the offset is kept. */
export function inUtc(value: Timestamp): Timestamp {
  return shiftMinutes(value, -(value.offset ?? 0));
}

function fitsDigits(magnitude: Int, count: Int): boolean {
  if (typeof magnitude === "number") return String(magnitude).length <= count;
  // Printing a huge number in base ten is slow. In hex it is not, and that bounds the power to compare with.
  return count >= 2 * magnitude.toString(16).length || magnitude < 10n ** BigInt(count);
}

/** What is wrong with any field but the year, whose range depends on the offset. */
export function fieldFault(value: Timestamp): string | undefined {
  const { year, month, day, hour, minute, second, fraction, offset } = value;
  if (month < 1 || month > 12) return `there is no month ${month}`;
  if (day < 1 || day > daysInMonth(year, month)) return `month ${month} of ${year} has no day ${day}`;
  if (hour < 0 || hour > 23) return `there is no hour ${hour}`;
  if (minute < 0 || minute > 59) return `there is no minute ${minute}`;
  if (second < 0 || second > 59) return `there is no second ${second}`;
  if (offset !== null && !hasTime(value)) return "an offset needs a time of day";
  if (offset !== null && Math.abs(offset) >= MINUTES_PER_DAY) return "the offset is a whole day or more";
  if (fraction === undefined) return undefined;
  const belowOne = fraction.exponent < 0 && fitsDigits(fraction.magnitude, negate(fraction.exponent));
  return belowOne && !fraction.negative ? undefined : "fractional seconds must be at least 0 and below 1";
}

/** Why Ion has no such timestamp (spec.md "Timestamps"), or `undefined` if it is valid. */
export function timestampFault(value: Timestamp): string | undefined {
  const { year } = value;
  if (year < 1 || year > 9999) return `the year ${year} is outside 1 to 9999`;
  const fault = fieldFault(value);
  if (fault !== undefined || (year > 1 && year < 9999)) return fault;
  const utcYear = inUtc(value).year;
  return utcYear < 1 || utcYear > 9999 ? `the year in UTC, ${utcYear}, is outside 1 to 9999` : undefined;
}

function sameWholeFields(left: Timestamp, right: Timestamp): boolean {
  return (
    left.year === right.year &&
    left.month === right.month &&
    left.day === right.day &&
    left.hour === right.hour &&
    left.minute === right.minute &&
    left.second === right.second
  );
}

/** Ion equivalence: the same instant, offset and precision (spec.md "Timestamps"). */
export function sameTimestamp(left: Timestamp, right: Timestamp): boolean {
  if (left.precision !== right.precision || left.offset !== right.offset) return false;
  if (!sameWholeFields(left, right)) return false;
  return left.fraction && right.fraction
    ? sameDecimal(left.fraction, right.fraction)
    : left.fraction === right.fraction;
}

function fractionWithoutPrecision(fraction: Decimal | undefined): string {
  if (fraction === undefined || fraction.magnitude === 0) return "0";
  const digits = fraction.magnitude.toString();
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  return `${digits.slice(0, length)}d${BigInt(fraction.exponent) + BigInt(digits.length - length)}`;
}

/** Whether two timestamps are one point in time, whatever their offsets and precisions. */
export function sameInstant(left: Timestamp, right: Timestamp): boolean {
  return (
    sameWholeFields(inUtc(left), inUtc(right)) &&
    fractionWithoutPrecision(left.fraction) === fractionWithoutPrecision(right.fraction)
  );
}
