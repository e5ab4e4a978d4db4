import {
  type Decimal,
  importedToken,
  type Int,
  SYMBOL_ZERO,
  type SymbolToken,
  textToken,
  type Timestamp,
  timestamp,
} from "../../../codec/index.js";
import { decodeText, isRawText } from "./decode-text.js";
import { parseDigits } from "./digits.js";
import { asInteger, asRecord, asString, isObject, mismatch, ProtocolError } from "./json.js";

// These check the form of a value and never its sense: the 31st of February is the library's answer,
// and must reach the comparison to be called wrong.

const TIMESTAMP_UNITS = ["year", "month", "day", "hour", "minute", "second", "fraction"] as const;
const TIMESTAMP_FIELDS = [...TIMESTAMP_UNITS, "offset"];

function signedDigits(json: unknown, what: string, maxDigits: number): string {
  if (typeof json !== "string" || !/^-?[0-9]+$/.test(json)) throw mismatch(what, "a string of digits", json);
  if (json.length - (json.startsWith("-") ? 1 : 0) > maxDigits) {
    throw new ProtocolError(
      `${what} has more than ${maxDigits} digits; raise the limit with --max-reply-digits`,
    );
  }
  return json;
}

export function decodeInt(json: unknown, maxDigits: number): Int {
  const digits = signedDigits(json, "an int", maxDigits);
  const value = parseDigits(digits);
  if (value === 0 && digits.startsWith("-")) throw new ProtocolError("an int cannot be negative zero");
  return value;
}

export function decodeFloat(json: unknown): number {
  if (typeof json !== "string" || !/^[0-9a-f]{16}$/i.test(json))
    throw mismatch("a float", "16 hex digits", json);
  return Buffer.from(json, "hex").readDoubleBE();
}

export function decodeDecimal(json: unknown, what: string, maxDigits: number): Decimal {
  const fields = asRecord(json, what, ["coefficient", "exponent"]);
  const coefficient = signedDigits(fields.coefficient, `the coefficient of ${what}`, maxDigits);
  const negative = coefficient.startsWith("-");
  return {
    negative,
    magnitude: parseDigits(negative ? coefficient.slice(1) : coefficient),
    exponent: parseDigits(signedDigits(fields.exponent, `the exponent of ${what}`, maxDigits)),
  };
}

function decodeFraction(json: unknown, maxDigits: number): Decimal {
  const fraction = decodeDecimal(json, "a fraction", maxDigits);
  // A failure report spells out every place.
  if (-fraction.exponent > maxDigits) {
    throw new ProtocolError(
      `a fraction has more than ${maxDigits} places; raise the limit with --max-reply-digits`,
    );
  }
  // Binary Ion may give a zero fraction either sign, and both are one timestamp.
  return fraction.magnitude === 0 ? { ...fraction, negative: false } : fraction;
}

export function decodeTimestamp(json: unknown, maxDigits: number): Timestamp {
  const fields = asRecord(json, "a timestamp", TIMESTAMP_FIELDS);
  const finest = TIMESTAMP_UNITS.findLastIndex((unit) => fields[unit] !== undefined);
  // Every unit above the finest is required, and an hour never comes without its minute.
  const required = TIMESTAMP_UNITS.slice(0, TIMESTAMP_UNITS[finest] === "hour" ? finest + 2 : finest + 1);
  const whole = (unit: (typeof TIMESTAMP_UNITS)[number]): number | undefined =>
    required.includes(unit) ? asInteger(fields[unit], `the ${unit} of a timestamp`) : undefined;
  const { fraction, offset = null } = fields;
  return timestamp({
    year: asInteger(fields.year, "the year of a timestamp"),
    month: whole("month"),
    day: whole("day"),
    hour: whole("hour"),
    minute: whole("minute"),
    second: whole("second"),
    fraction: fraction === undefined ? undefined : decodeFraction(fraction, maxDigits),
    offset: offset === null ? null : asInteger(offset, "the offset of a timestamp"),
  });
}

export function decodeToken(json: unknown, what: string): SymbolToken {
  if (typeof json === "string" || isRawText(json)) return textToken(decodeText(json, what));
  if (!isObject(json)) throw mismatch(what, "a string or an object", json);
  const { table, position } = asRecord(json, what, ["table", "position"]);
  if (table === undefined && position === undefined) return SYMBOL_ZERO;
  return importedToken(
    asString(table, `the table of ${what}`),
    asInteger(position, `the position of ${what}`),
  );
}
