import { expect, it } from "vitest";
import { compareResults, comparisonStatus } from "../analysis/compare.js";
import { renderComparison } from "./comparison.js";
import { ACTIVE_CHARACTER, failing, hostile, passing, resultsOf, runOf, skipped } from "../testing/sample.js";

const OPTIONS = { color: false, verbose: false };
const file = (result) => resultsOf(runOf("lib", result ? [result] : []));
const crash = (stderr: string) => failing("a", "crash", { verdict: "error" }, { stderr });
const readAs = (text: string) => failing("a", "wrong", {}, { actual: { text } });

it.each([
  [passing("a"), failing("a"), "newly failing", 1],
  [passing("a"), crash(""), "newly failing", 1],
  [passing("a"), failing("a", "wrong", { baseline: "" }), "newly failing", 1],
  [passing("a"), failing("a", "wrong", { unscored: true }), "newly failing", 0],
  [skipped("a", "no"), failing("a"), "newly failing", 1],
  [passing("a"), skipped("a", "no"), "newly skipped", 1],
  [failing("a"), passing("a"), "newly passing", 0],
  [failing("a"), crash(""), "failing differently", 0],
  [readAs("1"), readAs("2"), "failing differently", 0],
  [failing("a"), skipped("a", "no"), "otherwise changed", 0],
  [undefined, failing("a"), "added", 0],
  [passing("a"), undefined, "removed", 0],
  [crash("pid 1"), crash("pid 2"), undefined, 0],
  [passing("a"), passing("a", { line: 9 }), undefined, 0],
])("classifies a change (%#)", (before, after, kind, status) => {
  const comparison = compareResults(file(before), file(after));
  expect(comparison.runs[0].changes[0]?.kind).toBe(kind);
  expect(comparisonStatus(comparison)).toBe(status);
  expect(renderComparison(comparison, OPTIONS)).toContain(kind ? `${kind} (1)` : "1 unchanged");
});

it("pairs runs by name and version before name alone", () => {
  const run = (name: string, version: string) => runOf(name, [], { implementation: { name, version } });
  const comparison = compareResults(
    resultsOf(run("a", "1"), run("a", "2"), run("gone", "1")),
    resultsOf(run("new", "1"), run("a", "3"), run("a", "1")),
  );
  expect(comparison).toMatchObject({
    runs: [
      { before: "a 2", after: "a 3" },
      { before: "a 1", after: "a 1" },
    ],
    onlyBefore: ["gone 1"],
    onlyAfter: ["new 1"],
  });
});

it("refuses files with nothing to compare", () => {
  expect(() => compareResults(file(undefined), resultsOf(runOf("x", []), runOf("y", [])))).toThrow(
    "no implementation in common",
  );
});

it("does not call an interrupted run free of regressions", () => {
  const comparison = compareResults(file(passing("a")), resultsOf(runOf("lib", [], { incomplete: true })));
  expect(comparisonStatus(comparison)).toBe(2);
  expect(renderComparison(comparison, OPTIONS)).toContain(
    "Incomplete: new lib 1.0.0: the run was interrupted",
  );
});

it("keeps hostile text inert", () => {
  const text = renderComparison(compareResults(hostile("\x1b"), hostile()), OPTIONS);
  expect(text).toContain("\\x1B[2J");
  expect(text).not.toMatch(ACTIVE_CHARACTER);
});
