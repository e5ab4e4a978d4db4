import { DEFAULT_LIMITS, limitError } from "../errors/limits.js";
import type { Decimal } from "../model/decimal.js";
import { isIdentifier } from "../model/symbol-token.js";
import { hasTime, type Timestamp } from "../model/timestamp.js";

/** More leading zeros than this are written as an exponent, so that an exponent never drives an allocation. */
const MAX_LEADING_ZEROS = 6;

const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, "0"));
const twoDigits = (value: number): string => TWO_DIGITS[value] ?? String(value);

export function formatFloat(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "+inf" : "-inf";
  if (Object.is(value, -0)) return "-0e0";
  const text = String(value);
  return text.includes("e") ? text.replace("e+", "e") : `${text}e0`;
}

export function formatDecimal({ negative, magnitude, exponent }: Decimal): string {
  const sign = negative ? "-" : "";
  const digits = String(magnitude);
  const point = digits.length + Number(exponent);
  if (exponent > 0 || point < -MAX_LEADING_ZEROS) return `${sign}${digits}d${exponent}`;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

function formatOffset(offset: number | null): string {
  if (offset === null) return "-00:00";
  if (offset === 0) return "Z";
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}

export function formatTimestamp(value: Timestamp, limits = DEFAULT_LIMITS): string {
  const { precision, fraction } = value;
  const year = String(value.year).padStart(4, "0");
  if (precision === "year") return `${year}T`;
  if (precision === "month") return `${year}-${twoDigits(value.month)}T`;
  let text = `${year}-${twoDigits(value.month)}-${twoDigits(value.day)}`;
  if (!hasTime(value)) return text;
  text += `T${twoDigits(value.hour)}:${twoDigits(value.minute)}`;
  if (precision === "second") text += `:${twoDigits(value.second)}`;
  if (fraction) {
    const digitCount = -Number(fraction.exponent);
    if (digitCount > limits.maxDigits) throw limitError("maxDigits", limits);
    const digits = String(fraction.magnitude);
    // Another library may report a fraction that Ion has no spelling for. It must not look like a valid one.
    if (fraction.negative || digits.length > digitCount) text += `<fraction ${formatDecimal(fraction)}>`;
    else text += `.${digits.padStart(digitCount, "0")}`;
  }
  return text + formatOffset(value.offset);
}

const NAMED_ESCAPES: Record<string, string> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
  '"': '\\"',
  "'": "\\'",
};

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  return (
    NAMED_ESCAPES[character] ??
    (code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`)
  );
}

/* eslint-disable no-control-regex -- control characters are what must be escaped */
const ESCAPED_IN_STRING = /["\\\x00-\x1f\x7f-\x9f]/g;
const ESCAPED_IN_SYMBOL = /['\\\x00-\x1f\x7f-\x9f]/g;
const ESCAPED_IN_CLOB = /["\\\x00-\x1f\x7f-\xff]/g;
/* eslint-enable no-control-regex */

function escapeText(text: string, special: RegExp): string {
  const escaped = text.replace(special, escapeCharacter);
  return escaped.isWellFormed() ? escaped : escaped.replace(/\p{Surrogate}/gu, escapeCharacter);
}

/** What stands between a string's quotes. */
export function escapeString(text: string): string {
  return escapeText(text, ESCAPED_IN_STRING);
}

/** Quoted unless it is an identifier that could be mistaken for nothing else. */
export function formatSymbol(text: string): string {
  const isBare = isIdentifier(text) && !/^(true|false|null|nan|\$ion_\d+_\d+)$/.test(text);
  return isBare ? text : `'${escapeText(text, ESCAPED_IN_SYMBOL)}'`;
}

export function formatLob(type: "blob" | "clob", bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === "blob") return `{{${buffer.toString("base64")}}}`;
  return `{{"${buffer.toString("latin1").replace(ESCAPED_IN_CLOB, escapeCharacter)}"}}`;
}
