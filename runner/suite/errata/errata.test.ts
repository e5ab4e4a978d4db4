import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readTestFile } from "../../../dsl/index.js";
import { runSuite } from "../../index.js";
import { packagePath } from "../../system/package-root.js";
import { folderWith } from "../../testing/scratch.js";
import { BUNDLED_ERRATA } from "./apply-errata.js";
import { errataDocument } from "./errata-document.js";
import { readErrata } from "./erratum-file.js";

const WRONG = '(ion_1_0 "sum" (text "1") (produces 2))';
const entry = (fields = "format: 1") => `
erratum::{${fields}, title: "One is not two", reason: "It expects 2.", evidence: "spec.md",
  cases: [{file: "conformance/a.ion", fingerprint: "${readTestFile(WRONG).cases[0].fingerprint}"}]}
(ion_1_0 "one" (text "1") (denotes 1))`;

async function run(tests: string, options = {}, erratum = entry()) {
  const root = folderWith({ "conformance/a.ion": tests, "errata/one.ion": erratum });
  const { runs, errata } = await runSuite({ paths: [root], ...options });
  const verdicts = runs[0].cases
    .filter(({ kind }) => kind !== "write")
    .map(({ kind, verdict }) => `${kind} ${verdict}`);
  return { verdicts, stale: errata?.map(({ stale }) => stale === true) };
}

describe("an erratum", () => {
  it("sets its case aside and brings its replacements", async () => {
    expect(await run(WRONG)).toEqual({ verdicts: ["dsl erratum", "replacement pass"], stale: [false] });
  });

  it("follows a case that is moved, renamed or laid out anew", async () => {
    const moved = '(document (produces))\n["ion_1_0", "other", ["then", ["text", "1"], ["produces", 2]]]';
    expect((await run(moved)).verdicts).toEqual(["dsl pass", "dsl erratum", "replacement pass"]);
  });

  it("is stale once the case is corrected, and hides nothing if it is changed for the worse", async () => {
    expect(await run(WRONG.replace("2", "1"))).toEqual({ verdicts: ["dsl pass"], stale: [true] });
    expect(await run(WRONG.replace("2", "3"))).toEqual({ verdicts: ["dsl fail"], stale: [true] });
  });

  it("is ignored when the suite is run as written", async () => {
    expect(await run(WRONG, { errata: false })).toEqual({ verdicts: ["dsl fail"], stale: undefined });
  });

  it.each([
    [entry("format: 2"), /one\.ion:2: expected format: 1/],
    [entry().replace('reason: "It expects 2.",', ""), /one\.ion:2: expected a string in the field reason/],
    [entry().replace(/\(ion_1_0.*/, ""), /expected replacement tests/],
    ["erratum::{format: 1,\n title: 1x}", /one\.ion:2:10: expected the end of the number/],
  ])("is refused, with its place, if it is damaged", async (erratum, message) => {
    await expect(run(WRONG, {}, erratum)).rejects.toThrow(message);
  });
});

it("keeps the bundled errata away from another suite that reuses a file name", async () => {
  const root = folderWith({ "conformance/tdl/for.ion": "(document (produces))" });
  expect((await runSuite({ paths: [root] })).errata).toBeUndefined();
});

it("has docs/errata.md as `npm run errata` would write it", () => {
  const page = readFileSync(packagePath("docs/errata.md"), "utf8").replaceAll("\r\n", "\n");
  expect(page).toBe(errataDocument(readErrata(BUNDLED_ERRATA)));
});
