import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { runSuite } from "../index.js";
import { folderWith } from "../testing/scratch.js";
import { readCatalog } from "./files/catalog.js";
import { loadSuite } from "./load-suite.js";
import { selectCases } from "./select-cases.js";

const NEGATIVE = '(ion_1_0 "bad" (text "1x") (signals "x"))';
const table = (name: string, symbol: string, version = 1) =>
  `$ion_shared_symbol_table::{name:"${name}", version:${version}, symbols:["${symbol}"]}\n`;
const importing = (symbol: string) =>
  `(ion_1_0 (toplevel $ion_symbol_table::{imports:[{name:"t"}]} '#$10') (produces ${symbol}))`;
const files = async (...paths: string[]) =>
  (await loadSuite({ paths })).cases.map(({ file, kind }) => `${kind} ${file}`);

describe("discovery", () => {
  const suite = () =>
    folderWith({
      "conformance/b/deep.ion": NEGATIVE,
      "conformance/a.json": '["document", ["text", "1x"], ["signals", "x"]]',
      "conformance/README.md": "no test",
      "iontestdata/bad/x.10n": Buffer.of(0xe0),
      "iontestdata/good/y.ion": "1",
      "iontestdata/notes.ion": "2",
      "catalog/catalog.ion": table("t", "a"),
      "package.json": "{}",
    });

  it("takes a root's test folders, in a fixed order", async () => {
    expect(await files(suite())).toEqual([
      "dsl conformance/a.json",
      "dsl conformance/b/deep.ion",
      "vector iontestdata/bad/x.10n",
      "vector iontestdata/good/y.ion",
      "write iontestdata/good/y.ion",
    ]);
  });

  it("names a file from its root however it is reached, and takes it once", async () => {
    const root = suite();
    const escaped = root.replace("[", "[[]");
    for (const path of [
      join(root, "conformance/b"),
      `${root}/conformance\\b\\deep.ion`,
      `${escaped}/**/d*.ion`,
    ]) {
      expect(await files(path, path)).toEqual(["dsl conformance/b/deep.ion"]);
    }
  });

  it("takes a folder that is no suite", async () => {
    expect(await files(folderWith({ "x/y.ion": NEGATIVE, "node_modules/z.ion": NEGATIVE }))).toEqual([
      "dsl x/y.ion",
    ]);
  });

  it("refuses a path that is not there", async () => {
    await expect(files("no/such/suite")).rejects.toThrow("cannot read no/such/suite");
  });

  it("numbers true duplicates", async () => {
    const { cases } = await loadSuite({ paths: [folderWith({ "a.ion": NEGATIVE + NEGATIVE })] });
    expect(cases[1].id).toBe(`${cases[0].id}~2`);
  });
});

describe("the catalog", () => {
  it("is found by looking upward, for each root apart", async () => {
    const roots = ["a", "b"].map((symbol) =>
      folderWith({ "catalog/t.ion": table("t", symbol), "conformance/x/t.ion": importing(symbol) }),
    );
    const { runs } = await runSuite({ paths: roots.map((root) => join(root, "conformance/x/t.ion")) });
    expect(runs[0].summary).toMatchObject({ pass: 4, fail: 0 });
    const replaced = await runSuite({ paths: roots, catalog: join(roots[0], "catalog/t.ion") });
    expect(replaced.runs[0].cases.filter(({ kind }) => kind === "dsl").map(({ verdict }) => verdict)).toEqual(
      ["pass", "fail"],
    );
  });

  it("looks in NAME.ion, and in catalog.ion only if there is no such file", () => {
    const catalog = readCatalog(
      folderWith({
        "t.ion": table("t", "own"),
        "catalog.ion": table("t", "hidden", 2) + table("u", "other"),
      }),
    );
    expect(
      catalog
        .tables()
        .map(({ name, symbols }) => `${name} ${symbols}`)
        .sort(),
    ).toEqual(["t own", "u other"]);
  });

  it("may be saved as UTF-16", () => {
    const saved = Buffer.from(`\ufeff${table("t", "é")}`.replace("\n", "\r\n"), "utf16le");
    expect(readCatalog(folderWith({ "t.ion": saved })).tables()[0].symbols).toEqual(["é"]);
  });

  it.each([
    [{ "t.ion": `\n${table("u", "a")}` }, /t\.ion:2: "u" would never be found here/],
    [
      { "catalog.ion": "\n 42" },
      /catalog\.ion:2:2: cannot read the catalog: expected \$ion_shared_symbol_table/,
    ],
    [{ "catalog.ion": "{a" }, /catalog\.ion:1:3: cannot read the catalog: the input ends/],
    [{ "catalog.ion": table("t", "a") + table("t", "b") }, /version 1 of "t" is defined twice/],
  ])("is refused with the place of its fault", (content, message) => {
    expect(() => readCatalog(folderWith(content))).toThrow(message);
  });
});

describe("selection", () => {
  const suite = () =>
    loadSuite({
      paths: [
        folderWith({
          "conformance/a.ion": NEGATIVE,
          "conformance/b.ion": NEGATIVE,
          "iontestdata/good/c.ion": "1",
        }),
      ],
    });
  const ids = async (selection) =>
    selectCases(await suite(), selection).map(({ id }) => id.replace(/ @.*/, ""));

  it("matches IDs or files", async () => {
    expect(await ids({ filter: ["*b.ion: b?d*", "conformance/a.ion"] })).toEqual([
      "conformance/a.ion: bad",
      "conformance/b.ion: bad",
    ]);
    expect(await ids({ filter: ["iontestdata/good/c.ion"] })).toEqual(["iontestdata/good/c.ion"]);
  });

  it("deals the cases out to shards", async () => {
    expect(await ids({ shard: "2/2" })).toEqual(["conformance/b.ion: bad", "iontestdata/good/c.ion [write]"]);
  });

  it.each([{ filter: ["bad"] }, { shard: "5/5" }])("refuses to select nothing", async (selection) => {
    await expect(ids(selection)).rejects.toThrow("no case selected");
  });

  it.each(["0/2", "3/2", "1", "a/b"])("refuses the shard %s", async (shard) => {
    await expect(ids({ shard })).rejects.toThrow("--shard takes I/N");
  });
});
