import { broken, derived } from "../testing/deep-sample.js";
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

function compare(before, after, fields = {}) {
  const comparison = compareResults(resultsOf(runOf("lib", before)), resultsOf(runOf("lib", after, fields)));
  return [renderComparison(comparison, OPTIONS).trimEnd().split("\n").at(-1), comparisonStatus(comparison)];
}

const [OLD_ID, NEW_ID] = ["a.ion: ints @0000000a", "a.ion: ints @0000000b"];
const NOTHING_ELSE = "; nothing else got worse among the cases compared.";

it.each([
  [[passing(OLD_ID)], [failing(NEW_ID)], "1 regression (1 in an edited test); 1 case was removed.", 1],
  [[failing(OLD_ID)], [failing(NEW_ID)], `1 added case fails, 1 case was removed${NOTHING_ELSE}`, 0],
  [[], [failing("a")], `1 added case fails${NOTHING_ELSE}`, 0],
  [[], [passing("a")], "No regressions.", 0],
  [[failing("a")], [skipped("a", "no")], `1 failure is now skipped${NOTHING_ELSE}`, 0],
  [[failing("a")], [broken("a", "crash", "SIGSEGV")], "1 regression (1 change of effect).", 1],
  [[failing("a")], [failing("a", "wrong", { effect: "wrong-value" })], "No regressions.", 0],
  [
    [passing("a"), derived("a", { reader: "r" })],
    [failing("a"), derived("a", { reader: "r" }, { verdict: "skip" })],
    "1 regression.",
    1,
  ],
])("hides nothing in its last line (%#)", (before, after, line, status) => {
  expect(compare(before, after)).toEqual([line, status]);
});

it("mentions a new warning, and does not trust a run that failed fast", () => {
  const warnings = [{ code: "exit-status", message: "status 23" }];
  expect(compare([], [], { warnings })).toEqual([`1 warning is new${NOTHING_ELSE}`, 0]);
  expect(compare([failing("a")], [failing("a")], { failedFast: true })[1]).toBe(2);
});

const quoting = (id: number) =>
  `bad reply: ${JSON.stringify(`{"id":${id},"values":[${"1,2,".repeat(30)}`.slice(0, 80))}...`;

it.each([
  [quoting(9), quoting(10_000), true],
  ["no reply to request 12", "no reply to request 977", true],
  ["lost com.amazon.Reader@1b6d3586", "lost com.amazon.Reader@4554617c", true],
  ["<Reader object at 0x7f3a1c2b4d60>", "<Reader object at 0x7f99aa00bb10>", true],
  ["cannot read /tmp/ion-conformance-aB3dE9/4.ion", "cannot read /tmp/ion-conformance-Zz01xy/17.ion", true],
  ["exited with status 1", "exited with status 139", false],
  ["no symbol ID 10", "no symbol ID 11", false],
])("tells whether %j and %j are one failure", (before, after, isSame) => {
  const [line] = compare([broken("a", "crash", before)], [broken("a", "crash", after)]);
  expect(line).toBe(isSame ? "No regressions." : `1 case fails differently${NOTHING_ELSE}`);
});
