import { describe, expect, test } from "vitest";
import { Catalog } from "../../../codec/index.js";
import { lintFile } from "./lint-file.js";

const findingsIn = (source: string, lacksCatalog = false) =>
  lintFile(source, { catalog: new Catalog(), limits: undefined, lacksCatalog }).findings;
const places = (source: string) =>
  findingsIn(source).map(({ code, line, column }) => `${code} ${line}:${column}`);

test("every mistake of a test is nested in it, with its path and a suggestion", () => {
  expect(findingsIn('(ion_1_0 (produces))\n(ion_1_0 (txet "1") (prodcues 1))')).toMatchObject([
    {
      severity: "error",
      code: "malformed-test",
      path: [1],
      violations: [
        { code: "unknown-keyword", path: [1, 1, 0], line: 2, column: 11, suggestion: "text" },
        { code: "unknown-keyword", path: [1, 2, 0], line: 2, column: 22, suggestion: "produces" },
      ],
    },
  ]);
});

test("a file of comments has no tests, but a file of malformed tests has", () => {
  expect(places("// to do\n")).toEqual(["no-tests 1:1"]);
  expect(places("(ion_1_0)")).toEqual(["malformed-test 1:1"]);
});

test("a mixed path is reported once, at the fragment that mixes it", () => {
  const source =
    '(ion_1_x (text "1")\n (then (binary "20") (each (toplevel 1) (toplevel 2) (signals "no"))))';
  expect(findingsIn(source)).toMatchObject([{ code: "mixed-path", line: 2, column: 8, path: [0, 2, 1] }]);
});

test("warnings have paths in JSON too, and after a test that is not Ion", () => {
  const source = '["ion_1_0", ,]\n["ion_1_0", ["text", "1"], ["binary", 32], ["produces"]]';
  expect(findingsIn(source)[1]).toMatchObject({ code: "mixed-path", path: [1, 2] });
});

describe("duplicates", () => {
  test.each([
    ["a branch repeated", '(ion_1_x (each "a" (text "1")\n"b" (text "1") (produces 1)))', "2:5"],
    [
      "a test repeated",
      '(ion_1_0 "a" (text "1") (produces 1))\n(ion_1_0 "a" (text  "1") (produces 1))',
      "2:1",
    ],
  ])("%s is one", (_, source, place) => {
    expect(places(source)).toEqual([`duplicate-case ${place}`]);
  });

  test.each([
    [
      "tests of different things",
      '(ion_1_0 "a" (text "1") (produces 1)) (ion_1_0 "b" (text "1") (produces 1))',
    ],
    ["different clauses", "(document (then (produces))) (document (each (produces))) (document (produces))"],
    ["different spellings", '(ion_1_0 (each (text "1") (text 49) (produces 1)))'],
  ])("%s are none", (_, source) => {
    expect(places(source)).toEqual([]);
  });
});

test("one document cannot have two outcomes", () => {
  const after = (expectation: string) =>
    places(
      `(ion_1_0 "a" (text "{a:1,b:2}") (produces {a:1,b:2}))\n(ion_1_0 "b" (text "{a:1,b:2}") ${expectation})`,
    );
  expect(after('(signals "no")')).toEqual(["conflicting-cases 2:1"]);
  expect(after("(produces {a:1})")).toEqual(["conflicting-cases 2:1"]);
  expect(after("(produces {b:2,a:1})")).toEqual([]);
  expect(after('(not (signals "no"))')).toEqual([]);
});

describe("set-up that fails", () => {
  const BAD_MACRO = "(mactab (macro m (x) (%y)))";

  test.each([
    ["bad syntax", '(ion_1_0 (text "[1,,]") (each (text "2") (text "3") (signals "bad")))'],
    ["a slip in a macro", `(ion_1_1 ${BAD_MACRO} (text "(:m)") (signals "too few arguments"))`],
    [
      "a bad macro before the one under test",
      `(ion_1_1 ${BAD_MACRO} (mactab (macro n)) (signals "bad definition"))`,
    ],
    ["an import that is missing", '(ion_1_1 (text "(:use \\"t\\")") (text "$99") (signals "bad"))'],
  ])("%s is reported at its fragment", (_, source) => {
    expect(places(source)).toEqual(["failing-set-up 1:10"]);
  });

  test.each([
    ["a bad last fragment", '(ion_1_0 (text "1") (text "[1,,]") (signals "bad"))'],
    ["a value spread over fragments", '(ion_1_0 (binary "B2") (binary "23 01") (signals "bad"))'],
    [
      "a bad definition, then invoked",
      `(ion_1_1 ${BAD_MACRO} (text "(:m 1)") (signals "invalid macro definition"))`,
    ],
  ])("%s is not", (_, source) => {
    expect(places(source)).toEqual([]);
  });

  test("a missing import proves nothing without the catalog", () => {
    expect(findingsIn('(ion_1_1 (text "(:use \\"t\\")") (text "$99") (signals "bad"))', true)).toEqual([]);
  });
});
