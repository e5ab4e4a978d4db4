import type { Timestamp } from "../../../codec/index.js";

// `Date` does the arithmetic, so that a slip in the codec's calendar is not repeated here.
function dateOf(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function lastDayOf(year: number, month: number): number {
  return dateOf(year, month + 1, 0).getUTCDate();
}

/** The same timestamp with its fields in UTC. */
export function utcFields(value: Timestamp): Timestamp {
  const date = dateOf(value.year, value.month, value.day);
  date.setUTCHours(value.hour, value.minute - (value.offset ?? 0));
  return {
    ...value,
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
  };
}

/** Whether the day exists, and the year in UTC is one that Ion has. */
export function isOnCalendar(value: Timestamp): boolean {
  const { year } = utcFields(value);
  return value.day <= lastDayOf(value.year, value.month) && year >= 1 && year <= 9999;
}

export const PRECISIONS = ["year", "month", "day", "minute", "second"] as const;

/** Drops the fields beyond `precision`. */
export function truncated(value: Timestamp, precision: Timestamp["precision"]): Timestamp {
  const rank = PRECISIONS.indexOf(precision);
  return {
    ...value,
    precision,
    ...(rank < 4 && { second: 0, fraction: undefined }),
    ...(rank < 3 && { hour: 0, minute: 0, offset: null }),
    ...(rank < 2 && { day: 1 }),
    ...(rank < 1 && { month: 1 }),
  };
}
