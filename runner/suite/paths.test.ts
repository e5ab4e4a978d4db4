import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cli } from "../testing/needs.js";
import { folderWith } from "../testing/scratch.js";
import { loadSuite } from "./load-suite.js";

const TEST = '(ion_1_0 (text "1") (denotes 1))';
const table = (symbol: string) => `$ion_shared_symbol_table::{name:"t", symbols:["${symbol}"]}`;

describe("a path with no tests", () => {
  it.each(["run", "list", "lint"])("makes %s exit 2, though another path has some", (command) => {
    const cwd = folderWith({ "ion-tests/.git": "", "mine.ion": TEST });
    expect(cli([command, "ion-tests", "mine.ion"], { cwd })).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/ion-tests holds no tests: .*git submodule update --init/),
    });
  });

  it.each([
    ["docs", "expected .ion or .json tests"],
    ["docs/*", "the glob matches no"],
    ["blank.ion", "expected a clause"],
  ])("is refused when it is %s", async (path, hint) => {
    const folder = folderWith({ "docs/a.md": "", "blank.ion": "// soon", "mine.ion": TEST });
    const typed = path.includes("*") ? `${folder.replace("[", "[[]")}/${path}` : join(folder, path);
    await expect(loadSuite({ paths: [join(folder, "mine.ion"), typed] })).rejects.toThrow(hint);
  });
});

describe("a link", () => {
  const suite = { "conformance/x/a.ion": TEST, "catalog/t.ion": table("real") };
  async function through(target: string, link: string, files = {}) {
    const here = folderWith(files);
    symlinkSync(join(folderWith(suite), target), join(here, link));
    const [{ file, catalog }] = (await loadSuite({ paths: [join(here, link)] })).cases;
    return `${file} ${catalog.tables()[0]?.symbols}`;
  }

  it.each([
    ["conformance", "conf"],
    ["conformance", "conformance"],
    ["conformance/x", "x"],
    ["conformance/x/a.ion", "b.ion"],
    [".", "suite"],
  ])("to %s, named %s, keeps the suite's IDs and catalog", async (target, link) => {
    expect(await through(target, link)).toBe("conformance/x/a.ion real");
  });

  it("that is the test folder of a suite with a catalog takes that one", async () => {
    const own = { "catalog/t.ion": table("own") };
    expect(await through("conformance", "conformance", own)).toBe("conformance/x/a.ion own");
    expect(await through("conformance", "conf", own)).toBe("conformance/x/a.ion real");
  });
});

it("a bad vector that is valid Ion 1.1 is bad only without it", async () => {
  const root = folderWith({
    "iontestdata/bad/a.ion": "$ion_1_1",
    "iontestdata/bad/b.10n": Buffer.of(0xe0, 1, 1, 0xea, 0x60),
    "iontestdata/bad/c.ion": "$ion_1_1 [",
    "iontestdata/bad/d.ion": "1",
    "iontestdata_1_1/bad/e.ion": "$ion_1_1",
  });
  expect((await loadSuite({ paths: [root] })).cases.map(({ subject }) => subject.rule)).toEqual([
    "bad-without-1.1",
    "bad-without-1.1",
    "bad",
    "bad",
    "bad",
  ]);
});

it("another commit of the official suite gets a caveat, and a suite of one's own none", async () => {
  const caveats = async (file: string) => (await loadSuite({ paths: [folderWith({ [file]: "1" })] })).caveats;
  expect(await caveats("iontestdata/good/allNulls.ion")).toEqual([expect.stringContaining("commit 7214346")]);
  expect(await caveats("iontestdata/good/mine.ion")).toEqual([]);
});
