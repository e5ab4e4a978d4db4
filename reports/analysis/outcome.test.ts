import { expect, it } from "vitest";
import { exitStatus } from "./outcome.js";
import { failing, passing, resultsOf, runOf, skipped } from "../testing/sample.js";

const warnings = [{ code: "exit-status", message: "it exited with status 23" }];

it.each([
  [
    "passes, skips and errata",
    [passing("a"), skipped("b", "no"), passing("c", { verdict: "erratum" })],
    {},
    0,
  ],
  ["a failure baselined with no reason", [failing("a", "wrong", { baseline: "" })], {}, 0],
  ["an unscored failure", [failing("a", "wrong", { unscored: true })], {}, 0],
  ["a failure", [failing("a")], {}, 1],
  ["an error", [failing("a", "crash", { verdict: "error" })], {}, 1],
  ["a stale baseline entry", [passing("a")], { staleBaseline: ["a"] }, 1],
  ["an incomplete run", [failing("a")], { incomplete: true }, 2],
  ["a warning", [passing("a")], { warnings }, 0],
  ["a warning under --strict", [passing("a")], { warnings, strict: true }, 1],
  ["--strict with no warning", [passing("a")], { warnings: [], strict: true }, 0],
  ["a run that failed fast", [failing("a")], { failedFast: true }, 1],
])("the exit status for %s", (_, cases, fields, status) => {
  expect(exitStatus(resultsOf(runOf("sound", [passing("a")]), runOf("other", cases, fields)))).toBe(status);
});

it("a malformed test breaks the run", () => {
  const problems = [{ file: "a.ion", line: 1, column: 1, code: "c", message: "m" }];
  expect(exitStatus({ ...resultsOf(runOf("sound", [passing("a")])), problems })).toBe(2);
});
