import { type CaseResult, type Results, type Run, summarize } from "../../reports/index.js";

const violation = { code: "wrong-int", message: "expected 1, found 2", path: [0, "a b"], violations: [] };
const place = { kind: "dsl", file: "conformance/a.ion", line: 3, ionVersion: "1.0" } as const;

const CASES: CaseResult[] = [
  {
    id: "a.ion: passes",
    ...place,
    verdict: "pass",
    checks: [{ encoding: "text", verdict: "pass", violations: [] }],
  },
  {
    id: "a.ion: fails",
    ...place,
    verdict: "fail",
    reason: violation.message,
    checks: [
      {
        encoding: "text",
        verdict: "fail",
        violations: [{ ...violation, violations: [violation] }],
        document: 0,
        expected: { text: "{\n  'a b': 1\n}", marked: [1, 1] },
        actual: { text: "{\n  'a b': 2\n}", marked: [1, 1] },
        written: { encoding: "text", length: 1, text: "2" },
      },
      {
        encoding: "binary",
        verdict: "error",
        violations: [violation],
        document: 1,
        rejection: "no",
        stderr: "x",
      },
    ],
  },
  { id: "b.ion: is known", ...place, verdict: "error", baseline: "slow", unscored: false, checks: [] },
  { id: "b.ion: is skipped", ...place, verdict: "skip", reason: "no catalog", checks: [] },
  { id: "b.ion: is wrong", ...place, verdict: "erratum", erratum: "e", reason: "stale", checks: [] },
];

export function sampleRun(): Run {
  const implementation = { name: "library", version: "1.0" };
  const cases = structuredClone(CASES);
  return {
    implementation,
    summary: summarize(cases),
    cases,
    rerun: ["run"],
    shard: "1/2",
    staleBaseline: ["c"],
  };
}

/** A results file that has nearly every field. */
export const SAMPLE_RESULTS: Results = {
  format: 1,
  runs: [sampleRun()],
  details: {
    "a.ion: fails": {
      names: ["fails"],
      path: "suite/a.ion",
      source: '(ion_1_0 "fails")',
      expectation: "(produces 1)",
      documents: [
        { encoding: "text", length: 9, truncated: true, text: "{'a b':" },
        {
          encoding: "binary",
          length: 1,
          hex: "20",
          listing: [{ offset: 0, length: 1, hex: "20", depth: 1, text: "0", fault: true }],
        },
      ],
    },
  },
  errata: [{ id: "e", title: "Stale", reason: "It moved", evidence: "The table", stale: true }],
  problems: [{ file: "c.ion", line: 1, column: 2, code: "malformed-test", message: "no", excerpt: "(x\n ^" }],
};
