// A direct call of ion-js for each entry point that a finding names. Angle brackets mark where a result ends.
import { hex, printValues } from "./print.mjs";

/** @import { Reader, Writer } from "ion-js" */

/** @param {typeof import("ion-js")} ion @returns {Record<string, (data: Buffer) => string>} */
export function checksOf(ion) {
  /** A reader whose catalog has version 1 of the table `t`, with the symbol `x`. @param {Uint8Array} data @returns {Reader} */
  function open(data) {
    const catalog = new ion.Catalog();
    catalog.add(new ion.SharedSymbolTable("t", 1, ["x"]));
    return ion.makeReader(data, catalog);
  }

  /** @param {Uint8Array} data @returns {string} */
  function read(data) {
    const values = printValues(open(data));
    return values.length > 0 ? `read <${values.join(" ")}>` : "read no values";
  }

  /** @param {Uint8Array} data @param {Writer} writer @returns {Buffer} */
  function copy(data, writer) {
    writer.writeValues(open(data));
    writer.close();
    return Buffer.from(writer.getBytes());
  }

  return {
    read,
    writeText: (data) => `wrote <${copy(data, ion.makeTextWriter())}>`,
    writeBinary(data) {
      const written = copy(data, ion.makeBinaryWriter());
      return `wrote <${hex(written)}>, and then ${read(written)}`;
    },
    load: (data) => `loaded <${ion.dumpText(ion.load(data))}>`,
    ionEquals(data) {
      const [left, right] = ion.loadAll(data);
      return `ionEquals gave ${left.ionEquals(right)}`;
    },
    readLongFraction: () => read(Buffer.from(`2001-02-03T04:05:06.${"1".repeat(308)}Z`)),
    dumpObject: (json) => `wrote <${ion.dumpText(JSON.parse(String(json)))}>`,
    decimalFromBigInt: () => `made <${new ion.Decimal(-5n, 0)}>`,
    timestampFromDate: (data) => `made <${new ion.Timestamp(new Date(String(data)))}>`,
    splice(data) {
      const list = /** @type {unknown} */ (ion.load(data));
      if (Array.isArray(list)) list.splice(1, 1);
      return `left <${ion.dumpText(list)}>`;
    },
  };
}
