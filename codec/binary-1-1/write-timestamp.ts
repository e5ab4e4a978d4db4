import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { OP, SHORT_TIMESTAMP_LENGTHS } from "../draft/opcodes.js";
import { negate } from "../model/int.js";
import { hasTime, type Timestamp } from "../model/timestamp.js";
import {
  FIRST_OFFSET_FORM,
  FIRST_UTC_FORM,
  LONG,
  LONG_OFFSET_BIAS,
  LONG_UNKNOWN_OFFSET,
  putBits,
  QUARTER_HOUR_BIAS,
  SHORT,
  SHORT_YEAR_BIAS,
  shortFractionField,
  shortSecondField,
} from "./timestamp-layout.js";
import { fixedWidth, writeFixed, writeFlex } from "./write-primitives.js";

const DATE_FORMS = { year: 0, month: 1, day: 2 };
const LONG_LENGTHS = { year: 2, month: 3, day: 3, minute: 6, second: 7 };

/** The low nibble of the short form that holds a timestamp, if one does. */
export function shortForm({ precision, year, fraction, offset }: Timestamp): number | undefined {
  if (year < SHORT_YEAR_BIAS || year > SHORT_YEAR_BIAS + 127) return undefined;
  if (precision !== "minute" && precision !== "second") return DATE_FORMS[precision];
  if (offset && (offset % 15 !== 0 || Math.abs(offset) > QUARTER_HOUR_BIAS * 15)) return undefined;
  const digits = fraction ? -Number(fraction.exponent) : 0;
  if (digits % 3 !== 0 || digits > 9) return undefined;
  return (offset ? FIRST_OFFSET_FORM : FIRST_UTC_FORM) + (precision === "minute" ? 0 : 1 + digits / 3);
}

/** Writes zeros for the fields to be put into, and returns where they start. */
function writeDateAndTime(
  out: ByteBuffer,
  value: Timestamp,
  layout: typeof SHORT | typeof LONG,
  length: number,
): number {
  const start = out.length;
  writeFixed(out, 0, length);
  putBits(out.bytes, start, layout.year, layout === SHORT ? value.year - SHORT_YEAR_BIAS : value.year);
  if (value.precision !== "year") putBits(out.bytes, start, layout.month, value.month);
  if (value.precision === "day" || hasTime(value)) putBits(out.bytes, start, layout.day, value.day);
  putBits(out.bytes, start, layout.hour, value.hour);
  putBits(out.bytes, start, layout.minute, value.minute);
  return start;
}

export function writeShortTimestamp(out: ByteBuffer, value: Timestamp, form: number): void {
  const { offset, fraction } = value;
  const hasOffset = form >= FIRST_OFFSET_FORM;
  out.byte(OP.shortTimestamp + form);
  const start = writeDateAndTime(out, value, SHORT, SHORT_TIMESTAMP_LENGTHS[form]!);
  if (offset) putBits(out.bytes, start, SHORT.quarterHours, offset / 15 + QUARTER_HOUR_BIAS);
  else putBits(out.bytes, start, SHORT.isUtc, offset === null ? 0 : 1);
  putBits(out.bytes, start, shortSecondField(hasOffset), value.second);
  if (fraction)
    putBits(
      out.bytes,
      start,
      shortFractionField(hasOffset, -Number(fraction.exponent)),
      Number(fraction.magnitude),
    );
}

/** What follows the opcode and the length. */
export function writeLongTimestampBody(out: ByteBuffer, value: Timestamp): void {
  const { offset, fraction } = value;
  const start = writeDateAndTime(out, value, LONG, LONG_LENGTHS[value.precision]);
  if (hasTime(value))
    putBits(out.bytes, start, LONG.offset, offset === null ? LONG_UNKNOWN_OFFSET : offset + LONG_OFFSET_BIAS);
  putBits(out.bytes, start, LONG.second, value.second);
  if (fraction) {
    writeFlex(out, negate(fraction.exponent), false);
    writeFixed(out, fraction.magnitude, fixedWidth(fraction.magnitude, false));
  }
}
