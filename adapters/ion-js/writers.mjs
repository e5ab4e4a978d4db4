// Each public way in which ion-js writes. A writer cannot go on after `close`, so none flushes or is used again.
import { construct } from "./construct.mjs";
import { native } from "./native.mjs";
import { Unsupported } from "./protocol.mjs";
import { findImportingWriter, ion } from "./release.mjs";
import { NARROW, WIDE } from "./scalars.mjs";
import { writeValues } from "./stream.mjs";

/** @import { Table, Value } from "./protocol.mjs" */
/**
 * @typedef {object} WriterEntry
 * @property {{ encoding: "text" | "binary" | "json", imports?: boolean }} declares
 * @property {(values: Value[], imports: Table[]) => Uint8Array | string} write
 */

const TEXT = /** @type {const} */ ({ encoding: "text" });
const BINARY = /** @type {const} */ ({ encoding: "binary" });

/** @type {Record<string, WriterEntry>} */
export const WRITERS = {
  text: { declares: TEXT, write: (values) => writeValues(ion.makeTextWriter(), values) },
  pretty: {
    declares: TEXT,
    write: (values) => writeValues(ion.makePrettyWriter(), values, { narrow: true }),
  },
  binary: { declares: BINARY, write: (values) => writeValues(ion.makeBinaryWriter(), values) },
  "binary-narrow": {
    declares: BINARY,
    write: (values) => writeValues(ion.makeBinaryWriter(), values, { narrow: true }),
  },
  "dump-text": { declares: TEXT, write: dumping(ion.dumpText, (value) => construct(value, NARROW)) },
  "dump-binary": { declares: BINARY, write: dumping(ion.dumpBinary, (value) => construct(value, WIDE)) },
  native: { declares: TEXT, write: dumping(ion.dumpPrettyText, native) },
  json: { declares: { encoding: "json" }, write: ([value]) => JSON.stringify(construct(value, NARROW)) },
};

const importingWriter = findImportingWriter();
if (importingWriter) {
  WRITERS.shared = {
    declares: { ...BINARY, imports: true },
    write: (values, imports) => writeValues(importingWriter(imports), values),
  };
}

/** Arguments go on the stack, and overflowing it with them would be the caller's doing. */
const MAX_ARGUMENTS = 20_000;

/**
 * @param {(...values: unknown[]) => Uint8Array | string} dump @param {(value: Value) => unknown} build
 * @returns {WriterEntry["write"]}
 */
function dumping(dump, build) {
  return (values) => {
    if (values.length > MAX_ARGUMENTS) throw new Unsupported("too many values to pass as arguments");
    return dump(...values.map(build));
  };
}
