// The installed release of ion-js, and what it offers. Features are looked for, so that a working copy is judged rightly.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** @import { Reader, SharedSymbolTable } from "ion-js" */
/** @import { Table } from "./protocol.mjs" */

// Node cannot load the ES module build that some releases point `import` at.
const load = createRequire(import.meta.url);

export const ion = /** @type {typeof import("ion-js")} */ (load("ion-js"));

/** @type {string} */
export const version = JSON.parse(
  readFileSync(new URL("node_modules/ion-js/package.json", import.meta.url), "utf8"),
).version;

const struct = ion.dom.Struct.prototype;

export const offers = {
  catalog: ion.makeReader.length > 1,
  equality: "ionEquals" in struct,
  looseEquality: "equals" in struct,
  repeatedFields: "allFields" in struct,
  deleteField: "deleteField" in struct,
  timestampFromDate: succeeds(() => new ion.Timestamp(new Date(0))),
};

/** Releases before 5.0 take and give big integers as objects of the package jsbi. */
const jsbi = typeof ion.Decimal.ONE.getCoefficient() === "bigint" ? undefined : load("jsbi");

/** @param {string} digits @returns {bigint} */
export function bigInteger(digits) {
  return jsbi ? jsbi.BigInt(digits) : BigInt(digits);
}

/** @param {unknown} value @returns {boolean} */
export function isBigInteger(value) {
  return jsbi ? value instanceof jsbi : typeof value === "bigint";
}

/** @param {Reader & { byteValue?: Reader["uInt8ArrayValue"] }} reader @returns {Uint8Array | null} */
export function lobValue(reader) {
  return reader.byteValue && !reader.uInt8ArrayValue ? reader.byteValue() : reader.uInt8ArrayValue();
}

export const catalog = new ion.Catalog();

/** @param {Table} table @returns {SharedSymbolTable} */
export function sharedTable({ name, version, symbols }) {
  // ion-js marks a gap in a shared table with undefined.
  const texts = /** @type {string[]} */ (symbols.map((text) => text ?? undefined));
  return new ion.SharedSymbolTable(name, version, texts);
}

/** @param {Uint8Array | string} document @returns {Reader} */
export function open(document) {
  return offers.catalog ? ion.makeReader(document, catalog) : ion.makeReader(document);
}

/**
 * The README's way to write with shared tables. It needs classes that the package's entry does not export.
 * @returns {((tables: Table[]) => import("ion-js").Writer) | undefined}
 */
export function findImportingWriter() {
  const folder = dirname(load.resolve("ion-js"));
  try {
    const [{ BinaryWriter }, { Import }, { LocalSymbolTable }, { getSystemSymbolTable }, { Writeable }] = [
      "IonBinaryWriter",
      "IonImport",
      "IonLocalSymbolTable",
      "IonSystemSymbolTable",
      "IonWriteable",
    ].map((name) => load(join(folder, name)));
    return (tables) => {
      let imports = new Import(null, getSystemSymbolTable());
      for (const table of tables) imports = new Import(imports, sharedTable(table));
      return new BinaryWriter(new LocalSymbolTable(imports), new Writeable());
    };
  } catch {
    return undefined;
  }
}

/** @param {() => unknown} call @returns {boolean} */
function succeeds(call) {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}
