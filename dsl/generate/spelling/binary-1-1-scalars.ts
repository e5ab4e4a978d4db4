import type { Decimal, Timestamp } from "../../../codec/index.js";
import { PRECISIONS } from "../plans/calendar.js";
import { type Bytes, fixedInt, fixedUInt, flexInt, flexUInt, littleEndian } from "./binary-fields.js";
import type { Style } from "./style.js";

export function withLength(body: Bytes, style: Style): Bytes {
  return flexUInt(body.length, style.padding("padded length")).concat(body);
}

/** With the length in the low nibble of `short`, or after the opcode `long`. */
export function framed(short: number, long: number, body: Bytes, style: Style, limit = 15): Bytes {
  const fits = body.length <= limit && !style.wants("padded length") && !style.has("length field");
  return fits ? [short | body.length, ...body] : [long].concat(withLength(body, style));
}

export function decimalBytes({ negative, magnitude, exponent }: Decimal, style: Style): Bytes {
  // A coefficient that is present and zero is negative zero, so positive zero cannot be padded.
  let coefficient: Bytes = [];
  if (negative || magnitude !== 0) {
    coefficient = fixedInt(
      negative ? -magnitude : magnitude,
      style.padding("padded integer") + Number(magnitude === 0),
    );
  }
  const body = [...flexInt(exponent, style.padding("padded exponent")), ...coefficient];
  return framed(0x70, 0xf7, body.length === 1 && exponent === 0 ? [] : body, style);
}

type BitField = readonly [value: number | bigint, width: number];

/** Packs fields from the lowest bit up. */
function packed(fields: readonly BitField[]): Bytes {
  let [bits, size] = [0n, 0];
  for (const [value, width] of fields) [bits, size] = [bits | (BigInt(value) << BigInt(size)), size + width];
  return littleEndian(bits, Math.ceil(size / 8));
}

/** The fields from the year to the second, as far as the precision goes. Both forms hold local time. */
function fieldsOf(value: Timestamp, year: BitField, offset: BitField): BitField[] {
  const all: BitField[] = [
    year,
    [value.month, 4],
    [value.day, 5],
    [value.hour, 5],
    [value.minute, 6],
    offset,
    [value.second, 6],
  ];
  return all.slice(0, [1, 2, 3, 6, 7][PRECISIONS.indexOf(value.precision)]);
}

function shortTimestamp(value: Timestamp, style: Style): Bytes | undefined {
  const { year, offset, fraction } = value;
  const thousands = fraction ? -Number(fraction.exponent) / 3 : 0;
  const offsetFits = offset === null || (offset % 15 === 0 && Math.abs(offset) <= 14 * 60);
  if (year < 1970 || year > 2097 || !offsetFits || ![0, 1, 2, 3].includes(thousands)) return undefined;
  if (!style.has("short timestamp")) return undefined;
  const rank = PRECISIONS.indexOf(value.precision);
  const quarters = offset !== null && (offset !== 0 || style.has("offset field"));
  const fields = fieldsOf(
    value,
    [year - 1970, 7],
    quarters ? [offset / 15 + 56, 7] : [Number(offset === 0), 1],
  );
  if (fraction) fields.push([fraction.magnitude, thousands * 10]);
  return [0x80 + rank + thousands + (quarters ? 5 : 0), ...packed(fields)];
}

export function timestampBytes(value: Timestamp, style: Style): Bytes {
  const short = shortTimestamp(value, style);
  if (short) return short;
  const { year, offset, fraction } = value;
  const body = packed(fieldsOf(value, [year, 14], [offset === null ? 0xfff : offset + 1440, 12]));
  if (fraction) {
    body.push(...flexUInt(-fraction.exponent, style.padding("padded exponent")));
    // The book does not say that a zero coefficient may be left out.
    body.push(
      ...fixedUInt(fraction.magnitude, style.padding("padded integer") + Number(fraction.magnitude === 0)),
    );
  }
  return [0xf8, ...withLength(body, style)];
}
