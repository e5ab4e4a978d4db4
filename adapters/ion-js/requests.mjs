// Answers each request of docs/protocol.md by calling ion-js.
import { decode, encode } from "./protocol.mjs";
import { READERS } from "./readers.mjs";
import { catalog, ion, offers, open, sharedTable, version } from "./release.mjs";
import { editTree, TREE } from "./trees.mjs";
import { WRITERS } from "./writers.mjs";

/** @import { Request, Table } from "./protocol.mjs" */

/** @param {Request} request @returns {object} */
export function answer(request) {
  switch (request.op) {
    case "hello":
      return hello(request.catalog);
    case "read":
      return { values: READERS[request.reader ?? "cursor"].read(decode(request.document), request.walk) };
    case "rewrite": {
      const writer = request.encoding === "text" ? ion.makeTextWriter() : ion.makeBinaryWriter();
      writer.writeValues(open(decode(request.document)));
      writer.close();
      return { document: encode(writer.getBytes()) };
    }
    case "compare": {
      const left = ion.loadAll(open(decode(request.left)));
      const right = ion.loadAll(open(decode(request.right)));
      const equals = request.tree ? "equals" : "ionEquals";
      return { equal: left.length === right.length && left.every((value, i) => value[equals](right[i])) };
    }
    case "write":
      return { document: encode(WRITERS[request.writer].write(request.values, request.imports ?? [])) };
    case "edit":
      return editTree(request.document, request.edits, request.expected);
  }
}

/** @param {Table[]} tables @returns {object} */
function hello(tables) {
  if (offers.catalog) for (const table of tables) catalog.add(sharedTable(table));
  return {
    protocol: 1,
    name: "ion-js",
    version,
    capabilities: {
      catalog: offers.catalog,
      // Symbols are plain strings, so the library cannot describe one with unknown text.
      unknownSymbols: "none",
      writes: ["text", "binary"],
      writeVersions: ["1.0"],
      equality: offers.equality,
      readers: declarations(READERS),
      writers: declarations(WRITERS),
      trees: [TREE],
    },
  };
}

/** @param {Record<string, { declares?: object }>} entries @returns {object[]} */
function declarations(entries) {
  return Object.entries(entries).map(([name, { declares }]) => ({ name, ...declares }));
}
