import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, it } from "vitest";
import { renderJunit } from "./render.js";
import type { Results } from "../format/results.js";
import {
  ACTIVE_CHARACTER,
  failing,
  hostile,
  IDS,
  passing,
  resultsOf,
  runOf,
  sample,
} from "../testing/sample.js";

function read(results: Results) {
  const xml = renderJunit(results);
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(xml).not.toMatch(ACTIVE_CHARACTER);
  const isArray = (tag: string) => tag === "testsuite" || tag === "testcase";
  const root = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", isArray }).parse(
    xml,
  ).testsuites;
  return { root, tests: root.testsuite.flatMap((suite) => suite.testcase) };
}

it("has a test for each case of each run, with counts that agree", () => {
  const { root, tests } = read(sample());
  expect(root).toMatchObject({ tests: "12", failures: "1", errors: "1" });
  expect(tests).toHaveLength(12);
  expect(tests.find((test) => test.failure)).toMatchObject({
    name: IDS.city,
    classname: "faulty.conformance.data_model.struct_ion",
    line: "12",
    failure: { type: "value-mismatch", "#text": expect.stringContaining("+   'post code': 10116") },
  });
  expect(tests.find((test) => test.error).name).toBe(IDS.binary);
});

it("shows errata and excused failures as skipped, never as passed", () => {
  const cases = [
    passing("a", { verdict: "erratum", reason: "mistyped" }),
    failing("b", "wrong", { baseline: "known bug" }),
    failing("c", "wrong", { unscored: true }),
  ];
  const { tests } = read(resultsOf(runOf("lib", cases)));
  expect(tests.map((test) => test.skipped.message)).toEqual([
    "erratum: mistyped",
    "baselined: known bug",
    "unscored: wrong",
  ]);
});

it("fails for an incomplete run and a stale baseline, though every case passed", () => {
  const { root } = read(resultsOf(runOf("lib", [passing("a")], { incomplete: true, staleBaseline: ["a"] })));
  expect(root).toMatchObject({ failures: "1", errors: "1" });
});

it("keeps apart two runs of one name", () => {
  const { tests } = read(resultsOf(runOf("lib", [passing("a")]), runOf("lib", [passing("a")])));
  expect(tests.map((test) => test.classname)).toEqual(["lib (1).a", "lib (2).a"]);
});

it("carries hostile text as text", () => {
  const { tests } = read(hostile());
  expect(tests).toHaveLength(13);
  expect(tests[0].name).toContain('onerror="window.hacked=1"> ]]> <!-- &');
});
