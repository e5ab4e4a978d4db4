// The protocol's scalars as the arguments that ion-js takes.
import { decode, Unsupported } from "./protocol.mjs";
import { bigInteger, ion, offers } from "./release.mjs";

/** @import { Decimal, IonType, Timestamp } from "ion-js" */
/** @import { DecimalParts, TimestampParts, Token, Value } from "./protocol.mjs" */

/** @param {Value} value @returns {IonType} */
export function typeOf({ type }) {
  return ion.IonTypes[/** @type {Uppercase<Value["type"]>} */ (type.toUpperCase())];
}

/** @param {Token | undefined} token @returns {string} */
export function text(token) {
  if (typeof token === "string") return token;
  throw new Unsupported("ion-js has no symbols with unknown text");
}

/** @param {Value} value @returns {string[]} */
export function annotationsOf({ annotations = [] }) {
  return annotations.map(text);
}

/** @param {string} base64 @returns {Uint8Array} */
export function bytes(base64) {
  return new Uint8Array(decode(base64));
}

/** @param {string} bits @returns {number} */
export function float(bits) {
  return Buffer.from(bits, "hex").readDoubleBE();
}

/** @param {DecimalParts} parts @returns {number} */
export function exponentOf({ exponent }) {
  if (Math.abs(Number(exponent)) < 1e15) return Number(exponent);
  throw new Unsupported("Decimal is documented to hold exponents of up to 15 digits");
}

/**
 * @typedef {object} Constructors
 * @property {(digits: string) => number | bigint} int
 * @property {(parts: DecimalParts) => Decimal} decimal
 * @property {(parts: TimestampParts) => Timestamp} timestamp
 */

/** The forms that hold every value. @type {Constructors} */
export const WIDE = {
  int: bigInteger,
  decimal: (parts) =>
    new ion.Decimal(bigInteger(parts.coefficient), exponentOf(parts), parts.coefficient.startsWith("-")),
  timestamp(parts) {
    const { offset, year, month, day, hour, minute } = parts;
    return new ion.Timestamp(offset ?? -0, year, month, day, hour, minute, seconds(parts));
  },
};

/** JavaScript's `number` and `Date`, wherever they hold the value exactly. @type {Constructors} */
export const NARROW = {
  int: (digits) => (Number.isSafeInteger(Number(digits)) ? Number(digits) : WIDE.int(digits)),
  decimal(parts) {
    const coefficient = Number(parts.coefficient);
    return Number.isSafeInteger(coefficient)
      ? new ion.Decimal(coefficient, exponentOf(parts))
      : WIDE.decimal(parts);
  },
  timestamp: (parts) => (offers.timestampFromDate && fromLocalDate(parts)) || WIDE.timestamp(parts),
};

/** A `Date` holds an instant, to the millisecond. @param {TimestampParts} parts @returns {Date | undefined} */
export function exactDate({ offset, year, month = 1, day, hour = 0, minute = 0, second, fraction }) {
  if (typeof offset !== "number" || fraction?.exponent !== "-3") return undefined;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute - offset, second, Number(fraction.coefficient));
  return date;
}

/**
 * `new Timestamp(date)` takes its offset from the host, so it is called as a program in that zone would call it.
 * @param {TimestampParts} parts @returns {Timestamp | undefined}
 */
function fromLocalDate(parts) {
  const date = exactDate(parts);
  const hoursWest = -Number(parts.offset) / 60;
  // A Date has no precision, so a whole second need not keep its three zeros.
  if (!date?.getUTCMilliseconds() || !Number.isInteger(hoursWest) || Math.abs(hoursWest) > 12)
    return undefined;
  const { TZ = "UTC" } = process.env;
  process.env.TZ = `Etc/GMT${hoursWest < 0 ? "" : "+"}${hoursWest}`;
  try {
    // A host without that zone stays in UTC.
    return date.getTimezoneOffset() === hoursWest * 60 ? new ion.Timestamp(date) : undefined;
  } finally {
    process.env.TZ = TZ;
  }
}

/** @param {TimestampParts} parts @returns {number | Decimal | undefined} */
function seconds({ second, fraction }) {
  if (!fraction) return second;
  const digits = fraction.coefficient.padStart(-exponentOf(fraction), "0");
  return WIDE.decimal({ coefficient: `${second}${digits}`, exponent: fraction.exponent });
}
