// What an ion-js reader yields, in the protocol's JSON form.
/** @import { Decimal, IonType, Reader, Timestamp } from "ion-js" */

/** @param {Reader} reader @returns {object[]} */
export function readValues(reader) {
  const values = [];
  for (let type = reader.next(); type; type = reader.next()) values.push(readValue(reader, type));
  return values;
}

/** @param {Reader} reader @returns {object[]} */
function readFields(reader) {
  const fields = [];
  for (let type = reader.next(); type; type = reader.next()) {
    fields.push([token(reader.fieldName()), readValue(reader, type)]);
  }
  return fields;
}

/** @param {Reader} reader @param {IonType} type @returns {object} */
function readValue(reader, type) {
  const annotations = reader.annotations().map(token);
  const value = reader.isNull() ? null : readContent(reader, type);
  return { type: type.name, value, ...(annotations.length > 0 && { annotations }) };
}

/** @param {Reader} reader @param {IonType} type @returns {unknown} */
function readContent(reader, type) {
  switch (type.name) {
    case "bool":
      return present(reader.booleanValue());
    case "int":
      return String(present(reader.bigIntValue()));
    case "float":
      return floatBits(present(reader.numberValue()));
    case "decimal":
      return decimal(present(reader.decimalValue()));
    case "timestamp":
      return timestamp(present(reader.timestampValue()));
    case "string":
      return present(reader.stringValue());
    case "symbol":
      return token(reader.stringValue());
    case "blob":
    case "clob":
      return Buffer.from(present(reader.uInt8ArrayValue())).toString("base64");
    default: {
      reader.stepIn();
      const children = type.name === "struct" ? readFields(reader) : readValues(reader);
      reader.stepOut();
      return children;
    }
  }
}

/** @template T @param {T} value @returns {NonNullable<T>} */
function present(value) {
  if (value === null || value === undefined)
    throw new TypeError("the reader gave no content for a value that is not null");
  return value;
}

/** @param {string | null} text @returns {string | object} */
function token(text) {
  return text ?? {};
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
  if (!match) throw new TypeError(`cannot find the fields of the timestamp ${value}`);
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((field) => field && Number(field));
  const digits = match[7];
  const fraction = digits && { coefficient: String(BigInt(digits)), exponent: String(-digits.length) };
  const offset = Object.is(value.getLocalOffset(), -0) ? null : value.getLocalOffset();
  return { year, month, day, hour, minute, second, fraction, offset };
}
