// Prints what a reader yields, much as Ion text, without the library's writer.

/** @import { IonType, Reader } from "ion-js" */

/** @param {Reader} reader @returns {string[]} */
export function printValues(reader) {
  const printed = [];
  for (let type = reader.next(); type; type = reader.next()) {
    const name = reader.fieldName();
    const annotations = reader.annotations().map((text) => `${text}::`);
    printed.push((name === null ? "" : `${name}:`) + annotations.join("") + content(reader, type));
  }
  return printed;
}

/** @param {Reader} reader @param {IonType} type @returns {string} */
function content(reader, type) {
  if (reader.isNull()) return type.name === "null" ? "null" : `null.${type.name}`;
  if (type.name === "string") return JSON.stringify(reader.stringValue());
  if (type.name === "symbol") return `'${reader.stringValue()}'`;
  if (type.isLob) return `${type.name} ${hex(reader.uInt8ArrayValue() ?? [])}`;
  if (!type.isContainer) return String(reader.value());
  reader.stepIn();
  const children = printValues(reader);
  reader.stepOut();
  if (type.name === "sexp") return `(${children.join(" ")})`;
  return type.name === "list" ? `[${children}]` : `{${children}}`;
}

/** @param {Iterable<number>} bytes @returns {string} */
export function hex(bytes) {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0").toUpperCase()).join(" ");
}
