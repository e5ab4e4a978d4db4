import { expect, it } from "vitest";
import { inspect } from "../../codec/index.js";
import { expectEveryByteOnce } from "../../codec/testing/listing.js";
import { readInChunks, readWhole } from "../../codec/testing/outcome.js";
import { splitEvery } from "../../codec/testing/bytes.js";
import { loadSuite } from "../suite/load-suite.js";

const { cases } = await loadSuite();
const documents = cases
  .filter(({ kind }) => kind === "dsl")
  .flatMap(({ id, catalog, subject }) =>
    subject.documents().flatMap((built) => ("bytes" in built ? { id, catalog, bytes: built.bytes } : [])),
  );

it("lists each binary document of the bundled suite whole, or up to its fault", () => {
  const texts = new Set<string>();
  for (const { id, catalog, bytes } of documents.filter(({ bytes }) => bytes[0] === 0xe0)) {
    const rows = [...inspect(bytes, { catalog })];
    const isValid = readWhole(bytes, { catalog }).error === undefined;
    expect(rows.at(-1)!.fault, id).toBe(isValid ? undefined : true);
    if (isValid) expectEveryByteOnce(rows, bytes);
    for (const { text } of rows) texts.add(text);
  }
  const kinds = [
    "system macro",
    "shaped as",
    "argument bitmap",
    "(:: ",
    "chunk length",
    "fields from",
    "padding",
  ];
  expect(kinds.filter((kind) => ![...texts].some((text) => text.includes(kind)))).toEqual([]);
});

it("reads each document of the bundled suite alike in chunks", async () => {
  expect(documents.length).toBeGreaterThan(1000);
  for (const { id, catalog, bytes } of documents) {
    expect(await readInChunks(splitEvery(bytes, 3), { catalog }), id).toEqual(readWhole(bytes, { catalog }));
  }
});
