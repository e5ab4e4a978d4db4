import { expect, test } from "vitest";
import { Catalog } from "../../../codec/index.js";
import { lintFile } from "./lint-file.js";

const TEST = '(ion_1_0 "one" (text "1") (denotes 1))';
const findingsIn = (source: string, bundledAs?: string) =>
  lintFile(source, { catalog: new Catalog(), limits: undefined, bundledAs }).findings;

test.each([
  ["// @rules text.int.hex, int.any-size", []],
  ["// @unsettled in 1.1: why", []],
  ["// @author somebody", []],
  ["// @rules text.int.hx", [{ code: "unknown-rule", suggestion: "text.int.hex" }]],
  ["// @unsetled", [{ code: "malformed-note", suggestion: "@unsettled" }]],
  ["// @optional in 2.0", [{ code: "malformed-note" }]],
  ["// @rules", [{ code: "malformed-note" }]],
])("checks the note %s", (note, findings) => {
  expect(findingsIn(`${note}\n${TEST}`)).toMatchObject(findings);
});

test("a note above an expectation is about nothing", () => {
  expect(findingsIn('(ion_1_0 "é" (text "1")\r\n  // @optional\r\n  (denotes 1))')).toMatchObject([
    { code: "stray-note", line: 2, column: 3 },
  ]);
});

test("only a bundled Ion 1.0 test must cite a rule", () => {
  expect(findingsIn(TEST)).toEqual([]);
  expect(findingsIn(TEST, "conformance/a.ion")).toMatchObject([{ code: "no-rule", line: 1 }]);
  for (const source of ["(ion_1_1 (produces))", '(document (text "$ion_1_1 1") (produces 1))'])
    expect(findingsIn(source, "conformance/a.ion")).toEqual([]);
});

test("a bundled test of an open rule must be marked", () => {
  const cited = `// @rules text.blob.spare-bits\n${TEST}`;
  expect(findingsIn(cited, "conformance/a.ion")).toMatchObject([{ code: "unmarked-case" }]);
  expect(findingsIn(`// @unsettled\n${cited}`, "conformance/a.ion")).toEqual([]);
});
