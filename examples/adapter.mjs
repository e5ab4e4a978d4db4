// A complete adapter, to copy. Its library is this package's codec: put calls to yours in their place.
//   ion-conformance run --adapter "node examples/adapter.mjs"
import { createInterface } from "node:readline";
import {
  Catalog,
  equivalent,
  isInvalidData,
  load,
  loadChunks,
  openReader,
  serialize,
} from "ion-conformance/codec";

/**
 * @import { Decimal, IonVersion, Reader, SymbolToken, Timestamp, Value } from "ion-conformance/codec"
 * @typedef {{ op: "read", id: number, document: string, reader?: string, chunks?: number[], walk?: string }
 *   | { op: "rewrite", id: number, document: string, encoding: "text" | "binary", ionVersion: IonVersion }
 *   | { op: "compare", id: number, left: string, right: string }} Request
 */

// 1. The library's values, in the protocol's JSON form.

/** @param {Value} value @returns {object} */
function describe(value) {
  return { type: value.type, value: content(value), annotations: value.annotations.map(token) };
}

/** @param {Value} item @returns {unknown} */
function content({ type, value }) {
  if (value === null) return null;
  switch (type) {
    case "bool":
    case "string":
      return value;
    case "int":
      return String(value);
    case "float":
      return floatBits(value);
    case "decimal":
      return decimal(value);
    case "timestamp":
      return timestamp(value);
    case "symbol":
      return token(value);
    case "blob":
    case "clob":
      return base64(value);
    case "list":
    case "sexp":
      return value.map(describe);
    case "struct":
      return value.map((field) => [token(field.name), describe(field.value)]);
  }
}

/** @param {SymbolToken} symbol @returns {string | object} */
function token({ text, source }) {
  return text ?? (source ? { table: source.table, position: source.position } : {});
}

/** @param {number} value @returns {string} */
function floatBits(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return bytes.toString("hex");
}

/** @param {Decimal} value @returns {object} */
function decimal({ negative, magnitude, exponent }) {
  return { coefficient: `${negative ? "-" : ""}${magnitude}`, exponent: String(exponent) };
}

/** The fields beyond the precision are left out. @param {Timestamp} value @returns {object} */
function timestamp({ precision, year, month, day, hour, minute, second, fraction, offset }) {
  if (precision === "year") return { year };
  if (precision === "month") return { year, month };
  if (precision === "day") return { year, month, day };
  if (precision === "minute") return { year, month, day, hour, minute, offset };
  return { year, month, day, hour, minute, second, fraction: fraction && decimal(fraction), offset };
}

/** @param {Uint8Array} bytes @returns {string} */
function base64(bytes) {
  return Buffer.from(bytes).toString("base64");
}

// 2. More ways to read, for `run --deep`. Leave these for last.

/** @template Item @param {ArrayLike<Item>} items @returns {() => Item} */
function cycling(items) {
  let turn = 0;
  return () => items[turn++ % items.length];
}

/** Reads to the end of the cursor's container. @param {Reader} cursor @param {() => string} nextLetter @returns {unknown[]} */
function walk(cursor, nextLetter) {
  const seen = [];
  for (let type = cursor.next(); type !== undefined; type = cursor.next()) {
    const letter = nextLetter();
    if (letter === "o" && cursor.depth > 0) break;
    const name = cursor.fieldName();
    let value;
    if (letter !== "r") value = { type };
    else if (cursor.isNull || !["list", "sexp", "struct"].includes(type)) value = describe(cursor.value());
    else {
      const annotations = cursor.annotations().map(token);
      cursor.stepIn();
      value = { type, annotations, value: walk(cursor, nextLetter) };
      cursor.stepOut();
    }
    seen.push(name ? [token(name), value] : value);
  }
  return seen;
}

/** @param {Buffer} bytes @param {number[]} sizes @returns {Promise<object[]>} */
async function readStream(bytes, sizes) {
  const nextSize = cycling(sizes);
  const chunks = [];
  for (let at = 0; at < bytes.length;) chunks.push(bytes.subarray(at, (at += nextSize())));
  const values = [];
  for await (const value of loadChunks(chunks, { catalog })) values.push(describe(value));
  return values;
}

// 3. The requests.

let catalog = new Catalog();

/** @param {{ catalogText: string }} request @returns {object} */
function hello({ catalogText }) {
  catalog = new Catalog(load(catalogText));
  const capabilities = {
    ionVersions: ["1.0", "1.1"],
    encodings: ["text", "binary", "utf-16", "utf-32"],
    catalog: true,
    unknownSymbols: "source",
    writes: ["text", "binary"],
    writeVersions: ["1.0", "1.1"],
    equality: true,
    readers: [
      { name: "cursor", walks: true },
      { name: "stream", chunks: true },
    ],
  };
  return { protocol: 1, name: "example", version: "1.0.0", capabilities };
}

/** @param {string} document @returns {Value[]} */
function read(document) {
  return load(Buffer.from(document, "base64"), { catalog });
}

/** @param {Request} request @returns {Promise<object>} */
async function answer(request) {
  switch (request.op) {
    case "read": {
      const bytes = Buffer.from(request.document, "base64");
      if (request.reader === "cursor")
        return { values: walk(openReader(bytes, { catalog }), cycling(request.walk ?? "r")) };
      if (request.reader === "stream")
        return { values: await readStream(bytes, request.chunks ?? [bytes.length]) };
      return { values: read(request.document).map(describe) };
    }
    case "rewrite": {
      const format = request.encoding === "text" ? "compact" : "binary";
      return {
        document: base64(serialize(read(request.document), { format, ionVersion: request.ionVersion })),
      };
    }
    case "compare":
      return { equal: equivalent(read(request.left), read(request.right)) };
  }
}

/** @param {Request} request @returns {Promise<object>} */
async function reply(request) {
  try {
    return { id: request.id, ...(await answer(request)) };
  } catch (thrown) {
    // Only the library's own refusal is `rejected`. Otherwise a bug in this file would pass every `signals` test.
    return { id: request.id, [isInvalidData(thrown) ? "rejected" : "error"]: String(thrown) };
  }
}

// 4. The loop: one line in, one line out, flushed.

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  const text = JSON.stringify(request.op === "hello" ? hello(request) : await reply(request));
  await new Promise((flushed) => process.stdout.write(`${text}\n`, flushed));
}
