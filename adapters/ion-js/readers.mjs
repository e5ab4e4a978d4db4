// Each public way in which ion-js reads. It takes whole buffers only, so none has chunks.
import { isUtf8 } from "node:buffer";
import { anyGetter, narrowGetter, readValues, typedGetter, wideGetter } from "./cursor.mjs";
import { describeTree, ITERATING, LISTING, LOOKUP } from "./dom.mjs";
import { Unsupported } from "./protocol.mjs";
import { ion, open } from "./release.mjs";

/**
 * @typedef {object} ReaderEntry
 * @property {{ walks?: boolean, encodings?: string[], catalog?: boolean }} [declares]
 * @property {(bytes: Buffer, walk?: string) => unknown[]} read
 */

/** @type {Record<string, ReaderEntry>} */
export const READERS = {
  cursor: { declares: { walks: true }, read: (bytes, walk) => readValues(open(bytes), typedGetter, walk) },
  string: {
    declares: { encodings: ["text"] },
    read: (bytes) => readValues(open(asString(bytes)), typedGetter),
  },
  narrow: { read: (bytes) => readValues(open(bytes), narrowGetter) },
  "big-int": { read: (bytes) => readValues(open(bytes), wideGetter) },
  value: { read: (bytes) => readValues(open(bytes), anyGetter) },
  load: {
    // `load` takes one value, so the later ones need a reader that is moved on.
    read(bytes) {
      const reader = open(bytes);
      const trees = [];
      for (let tree = ion.load(reader); tree; tree = reader.next() && ion.load(reader)) trees.push(tree);
      return trees.map((tree) => describeTree(tree, LOOKUP));
    },
  },
  "load-all": {
    declares: { catalog: false },
    read: (bytes) => ion.loadAll(bytes).map((tree) => describeTree(tree, LISTING)),
  },
  "load-all-string": {
    declares: { encodings: ["text"], catalog: false },
    read: (bytes) => ion.loadAll(asString(bytes)).map((tree) => describeTree(tree, ITERATING)),
  },
};

/** @param {Buffer} bytes @returns {string} */
function asString(bytes) {
  if (isUtf8(bytes)) return bytes.toString();
  throw new Unsupported("a string cannot hold bytes that are not UTF-8");
}
