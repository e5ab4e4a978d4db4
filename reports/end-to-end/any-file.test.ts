import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as reports from "../index.js";
import { parseResults, renderJson, ResultsError, type Results, type Violation } from "../index.js";
import { failing, hostile, resultsOf, runOf, sample } from "../testing/sample.js";
import { schemaChecker } from "../testing/schema.js";

const MINIMAL = `{ "format": 1, "runs": [ { "implementation": { "name": "reference", "version": "1" },
  "summary": { "pass": 0, "fail": 0, "error": 0, "skip": 0, "erratum": 0 },
  "cases": [ { "id": "constructor", "kind": "dsl", "file": "conformance/ivm.ion", "line": 4, "verdict": "fail",
    "checks": [ { "encoding": "text", "verdict": "fail", "violations": [] } ] } ] } ], "details": {} }`;

function renderAll(results: Results): string[] {
  const options = { color: false, verbose: true };
  const { renderAnnotations, renderBadge, renderJunit, renderMarkdown } = reports;
  return [
    ...[renderAnnotations, renderBadge, renderJson, renderJunit, renderMarkdown].map((render) =>
      render(results),
    ),
    reports.renderTerminal(reports.mergeResults([results]), options),
    reports.renderHtml(results, { script: "", styles: "" }),
  ];
}

function nested(depth: number): Results {
  let violation: Violation = { code: "leaf", message: "m", path: [], violations: [] };
  for (let level = 1; level < depth; level++)
    violation = { ...violation, code: "outer", violations: [violation] };
  return resultsOf(runOf("lib", [failing("a", "m", {}, { violations: [violation] })]));
}

it.each([sample(), hostile(), resultsOf(), resultsOf(runOf("lib", []))])(
  "reads back what was written (%#)",
  (results) => {
    const bytes = Buffer.from(renderJson(results));
    expect(parseResults(bytes.toString())).toEqual(results);
    expect(schemaChecker({ closed: true })(JSON.parse(bytes.toString()))).toEqual([]);
  },
);

it("renders a file that has only the required fields, counting its summary afresh", () => {
  const results = parseResults(`\ufeff${MINIMAL}`);
  expect(results.runs[0].summary.fail).toBe(1);
  for (const text of renderAll(results)) expect(text).not.toContain("undefined");
});

it("keeps fields that it does not know", () => {
  expect(renderJson(parseResults(MINIMAL.replace('"line"', '"later": [1], "line"')))).toContain(
    '"later":[1]',
  );
});

it("handles violations nested 1,000 deep", () => {
  expect(renderAll(parseResults(renderJson(nested(1000)))).join()).toContain('type="leaf"');
});

it.each([
  ["", "it is empty"],
  [MINIMAL.slice(0, 150), "cut short"],
  ["<html>", "not valid JSON"],
  ["null", "not a results file"],
  ['{"name":"package"}', "not a results file"],
  ['{"format":2,"runs":"changed"}', "format 2, newer than format 1"],
  ['{"format":1}', "runs is missing"],
  [MINIMAL.replace('"fail",\n', '"maybe",\n'), 'runs[0].cases[0].verdict should be one of "pass"'],
  [MINIMAL.replace('"line": 4', '"line": "4"'), 'runs[0].cases[0].line should be a whole number, but is "4"'],
  [MINIMAL.replace('"cases"', '"shard": "3/2", "cases"'), "runs[0].shard should be I/N"],
  [renderJson(resultsOf(runOf("lib", [failing("a"), failing("a")]))), 'has the case "a" twice'],
  [`{"format":1,"runs":[],"x":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, "levels deep"],
])("explains what is wrong (%#)", (text, complaint) => {
  expect(() => parseResults(text)).toThrow(ResultsError);
  expect(() => parseResults(text)).toThrow(complaint);
});

describe("with any one value replaced", () => {
  const places = (node: object): [object, string][] =>
    Object.entries(node).flatMap(([key, value]) => [
      [node, key],
      ...(value instanceof Object ? places(value) : []),
    ]);
  const replacement = fc.oneof(
    fc.constantFrom(undefined, null, -1, 0.5, 2 ** 40, "", "__proto__", true, [], {}),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const checkSchema = schemaChecker();

  it("the parser agrees with the schema, and what it accepts can be rendered", () => {
    const outcomes = new Set<boolean>();
    const property = fc.property(fc.boolean(), fc.noBias(fc.nat()), replacement, (plain, index, value) => {
      const json = JSON.parse(renderJson(plain ? sample() : hostile()));
      const all = places(json);
      const [parent, key] = all[index % all.length];
      parent[key] = value;
      const text = JSON.stringify(json);
      const valid = checkSchema(JSON.parse(text)).length === 0;
      outcomes.add(valid);
      if (valid) expect(renderAll(parseResults(text))).toHaveLength(7);
      else expect(() => parseResults(text)).toThrow(ResultsError);
    });
    fc.assert(property, { seed: 5, numRuns: 400 });
    expect(outcomes.size).toBe(2);
  });
});
