// Speaks docs/protocol.md for ion-js.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { readValues } from "./values.mjs";

/**
 * @typedef {{ name: string, version: number, symbols: (string | null)[] }} Table
 * @typedef {{ op: "hello", id?: undefined, catalog: Table[] }
 *   | { op: "read", id: number, document: string }
 *   | { op: "rewrite", id: number, document: string, encoding: "text" | "binary" }
 *   | { op: "compare", id: number, left: string, right: string }} Request
 */

// Node cannot load the ES module build that some releases point `import` at.
const ion = /** @type {typeof import("ion-js")} */ (createRequire(import.meta.url)("ion-js"));
const catalog = new ion.Catalog();

/** @param {Table[]} tables @returns {object} */
function hello(tables) {
  for (const { name, version, symbols } of tables) {
    // ion-js marks a gap in a shared table with undefined.
    const texts = /** @type {string[]} */ (symbols.map((text) => text ?? undefined));
    catalog.add(new ion.SharedSymbolTable(name, version, texts));
  }
  const manifest = readFileSync(new URL("node_modules/ion-js/package.json", import.meta.url), "utf8");
  return {
    protocol: 1,
    name: "ion-js",
    version: JSON.parse(manifest).version,
    capabilities: {
      // Older releases take no catalog.
      catalog: ion.makeReader.length > 1,
      // Symbols are plain strings, so the library cannot describe one with unknown text.
      unknownSymbols: "none",
      writes: ["text", "binary"],
      equality: true,
    },
  };
}

/** @param {string} document @returns {import("ion-js").Reader} */
function open(document) {
  return ion.makeReader(Buffer.from(document, "base64"), catalog);
}

/** @param {Request} request @returns {object} */
function answer(request) {
  switch (request.op) {
    case "hello":
      return hello(request.catalog);
    case "read":
      return { values: readValues(open(request.document)) };
    case "rewrite": {
      const writer = request.encoding === "text" ? ion.makeTextWriter() : ion.makeBinaryWriter();
      writer.writeValues(open(request.document));
      writer.close();
      return { document: Buffer.from(writer.getBytes()).toString("base64") };
    }
    case "compare": {
      const left = ion.loadAll(open(request.left));
      const right = ion.loadAll(open(request.right));
      return { equal: left.length === right.length && left.every((value, i) => value.ionEquals(right[i])) };
    }
  }
}

/** What ion-js says of any symbol with unknown text. That is a missing feature, not a verdict on the data. */
const UNKNOWN_TEXT = /^(Symbol ID zero is unsupported|Unresolvable symbol ID|symbol is unresolvable)/;

/**
 * ion-js refuses data with a plain `Error`, which this adapter never throws.
 * A `TypeError`, `RangeError` or `SyntaxError` comes from the engine, and is a slip.
 * @param {unknown} thrown @returns {object}
 */
function failure(thrown) {
  if (!(thrown instanceof Error)) return { error: String(thrown) };
  const isRefusal = thrown.constructor === Error && !UNKNOWN_TEXT.test(thrown.message);
  return isRefusal ? { rejected: thrown.message } : { error: String(thrown) };
}

/** @param {Request} request @returns {string} */
function reply(request) {
  try {
    return JSON.stringify({ id: request.id, ...answer(request) });
  } catch (thrown) {
    if (request.op === "hello") throw thrown;
    return JSON.stringify({ id: request.id, ...failure(thrown) });
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const text = reply(JSON.parse(line));
  // Wait until it is written, or a hang on the next document would hold this reply back.
  await new Promise((written) => process.stdout.write(`${text}\n`, written));
}
