import { deepSample } from "../testing/deep-sample.js";
import { expect, it } from "vitest";
import { areaOf, byIonVersion, describeScore, divisionsOf, percentage, scoreOf } from "./score.js";
import { failing, passing, skipped } from "../testing/sample.js";

it("leaves errata and unscored cases out, and counts skips and baselined failures against the score", () => {
  const score = scoreOf([
    passing("a"),
    passing("b", { unscored: true }),
    failing("c", "wrong", { unscored: true }),
    passing("d", { verdict: "erratum" }),
    failing("e", "wrong", { baseline: "" }),
    skipped("f", "no catalog"),
  ]);
  expect(describeScore(score)).toBe("33.3% (1 of 3; 1 skipped)");
});

it("gives no percentage for a version that was skipped whole", () => {
  expect(describeScore(scoreOf([skipped("a", "no")]))).toBe("not attempted (1 skipped)");
});

it.each([
  [99_999, "99.9%"],
  [100_000, "100%"],
  [1, "<0.1%"],
  [0, "0%"],
])("shows %d of 100,000 as %s", (pass, shown) => {
  expect(percentage({ pass, fail: 100_000 - pass, error: 0, skip: 0, total: 100_000 })).toBe(shown);
});

it("scores writing apart, on the documents where it could be judged", () => {
  const divisions = divisionsOf([
    passing("a"),
    passing("a [write]", { kind: "write" }),
    failing("b"),
    skipped("b [write]", "it misreads the document", { kind: "write" }),
    passing("c", { ionVersion: "1.1" }),
    skipped("c [write]", "it offers no writer", { kind: "write", ionVersion: "1.1" }),
  ]);
  expect(divisions.map(({ label, cases }) => `${label}: ${describeScore(scoreOf(cases))}`)).toEqual([
    "Ion 1.0 reading: 50.0% (1 of 2)",
    "Ion 1.0 writing: 100% (1 of 1; 1 more not judged)",
    "Ion 1.1 reading: 100% (1 of 1)",
    "Ion 1.1 writing: not attempted (1 skipped)",
  ]);
});

it("keeps the Ion versions apart", () => {
  const groups = byIonVersion([
    passing("a", { ionVersion: "1.1" }),
    passing("b", { ionVersion: undefined }),
    passing("c"),
  ]);
  expect(groups.map(([label, cases]) => [label, cases[0].id])).toEqual([
    ["Ion 1.0", "c"],
    ["Ion 1.1", "a"],
    ["Ion", "b"],
  ]);
});

it("takes an area from the first two folders", () => {
  expect(["a.ion", "x/a.ion", "x/y/z/a.ion"].map(areaOf)).toEqual([".", "x", "x/y"]);
});

const described = (cases) =>
  divisionsOf(cases).map(({ label, cases }) => `${label}: ${describeScore(scoreOf(cases))}`);

it("scores what is particular to Ion 1.1 apart from 1.0 text under its marker", () => {
  const cases = [
    failing("a", "wrong", { ionVersion: "1.1" }),
    passing("b", { ionVersion: "1.1", inherited: true }),
  ];
  expect(described(cases)).toEqual([
    "Ion 1.1 reading: 0% (0 of 1)",
    "Ion 1.1 reading of 1.0 text: 100% (1 of 1)",
  ]);
});

it("gives a deep run the scores of a plain one", () => {
  expect(described(deepSample().runs[0].cases)).toEqual(["Ion 1.0 reading: 20.0% (1 of 5)"]);
});
