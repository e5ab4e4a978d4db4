// What ion-js's getters give, in the protocol's JSON form.
import { encode, WrongType } from "./protocol.mjs";
import { isBigInteger } from "./release.mjs";

/** @import { Decimal, IonType, Timestamp } from "ion-js" */
/** @import { Token } from "./protocol.mjs" */

/** @param {IonType} type @param {string[]} annotations @param {unknown} value @returns {object} */
export function described(type, annotations, value) {
  return annotations.length > 0
    ? { type: type.name, value, annotations: annotations.map(token) }
    : { type: type.name, value };
}

/** @param {IonType} type @param {unknown} content What a getter gave for a scalar that is not null. @returns {unknown} */
export function scalar(type, content) {
  if (type.name === "symbol") return token(/** @type {string | null} */ (content));
  if (content === null || content === undefined)
    throw new WrongType("the reader gave no content for a value that is not null");
  switch (type.name) {
    case "int":
      return String(Number.isInteger(content) ? BigInt(Number(content)) : content);
    case "float":
      return floatBits(asNumber(content));
    case "decimal":
      return decimal(/** @type {Decimal} */ (content));
    case "timestamp":
      return timestamp(/** @type {Timestamp} */ (content));
    case "string":
      return token(/** @type {string} */ (content));
    case "blob":
    case "clob":
      return encode(/** @type {Uint8Array} */ (content));
    default:
      return content;
  }
}

/** @param {unknown} content @returns {number} */
export function asNumber(content) {
  if (typeof content === "number") return content;
  throw new WrongType(`expected a number, but the getter gave a value of type ${typeof content}`);
}

/** @param {unknown} content @returns {unknown} */
export function asBigInteger(content) {
  if (isBigInteger(content)) return content;
  throw new WrongType(`expected a big integer, but the getter gave a value of type ${typeof content}`);
}

const LONE_SURROGATE = /(\p{Surrogate})/u;

/** @param {string | null | undefined} text @returns {Token} */
export function token(text) {
  if (text === null || text === undefined) return {};
  if (!LONE_SURROGATE.test(text)) return text;
  const parts = text.split(LONE_SURROGATE).map((part, i) => (i % 2 ? surrogate(part) : Buffer.from(part)));
  return { bytes: encode(Buffer.concat(parts)) };
}

/** The three bytes that UTF-8 forbids. @param {string} half @returns {Buffer} */
function surrogate(half) {
  const unit = half.charCodeAt(0);
  return Buffer.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
}

/** @param {number} value @returns {string} */
function floatBits(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return bytes.toString("hex");
}

/** @param {Decimal} value @returns {object} */
function decimal(value) {
  const digits = String(value.getCoefficient());
  const coefficient = digits === "0" && value.isNegative() ? "-0" : digits;
  const exponent = value.getExponent();
  return { coefficient, exponent: String(Number.isInteger(exponent) ? BigInt(exponent) : exponent) };
}

const TIMESTAMP = /^(\d+)(?:-(\d+)(?:-(\d+))?)?T(?:(\d+):(\d+)(?::(\d+)(?:\.(\d+))?)?)?/;

/**
 * The local fields have no getters, and `getDate` rounds them to milliseconds. Only `toString` has them all.
 * @param {Timestamp} value @returns {object}
 */
function timestamp(value) {
  const match = TIMESTAMP.exec(value.toString());
  if (!match) throw new WrongType(`cannot find the fields of the timestamp ${value}`);
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((field) => field && Number(field));
  const digits = match[7];
  const fraction = digits && { coefficient: String(BigInt(digits)), exponent: String(-digits.length) };
  const offset = Object.is(value.getLocalOffset(), -0) ? null : value.getLocalOffset();
  return { year, month, day, hour, minute, second, fraction, offset };
}
