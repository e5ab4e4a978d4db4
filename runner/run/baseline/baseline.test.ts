import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { type CaseResult, isUnexpected, type Run, summarize, type Verdict } from "../../../reports/index.js";
import { scratch } from "../../implementations/testing/processes.js";
import { applyBaseline, parseBaseline, readBaseline, updateBaseline } from "./index.js";

type Outcomes = Record<string, Verdict | "unscored" | "left out">;

function suite(outcomes: Outcomes): [Run, string[]] {
  const cases = Object.entries(outcomes).flatMap(([id, outcome]): CaseResult[] => {
    if (outcome === "left out") return [];
    const verdict = outcome === "unscored" ? "fail" : outcome;
    return [{ id, kind: "dsl", file: "f", line: 1, verdict, checks: [], unscored: outcome === "unscored" }];
  });
  return [
    { implementation: { name: "n", version: "1" }, summary: summarize(cases), cases },
    Object.keys(outcomes),
  ];
}

function apply(text: string, outcomes: Outcomes): Run {
  const [run, allIds] = suite(outcomes);
  applyBaseline(parseBaseline(text, "b.txt"), run, allIds);
  return run;
}

function update(text: string | Uint8Array, outcomes: Outcomes): string {
  const path = join(scratch(), "b.txt");
  writeFileSync(path, text);
  updateBaseline(path, ...suite(outcomes));
  return readFileSync(path, "utf8");
}

describe("applyBaseline", () => {
  it("gives listed failures their reasons, an exact entry's before a glob's", () => {
    const text = "a/*  # all of a\na/2  # see #7\na/3\nb: x / y @1 [write]";
    const outcomes = { "a/1": "fail", "a/2": "error", "a/3": "fail", "a/4": "pass" } as const;
    const run = apply(text, { ...outcomes, "b: x / y @1 [write]": "fail", "b: x / y @1": "fail" });
    expect(run.cases.map(({ baseline }) => baseline)).toEqual([
      "all of a",
      "see #7",
      "all of a",
      undefined,
      "",
      undefined,
    ]);
    expect(run.staleBaseline).toBeUndefined();
  });

  it.each<[string, Outcomes, boolean]>([
    ["a", { a: "pass" }, true],
    ["a", { a: "skip" }, true],
    ["a", { a: "erratum" }, true],
    ["a", { b: "left out" }, true],
    ["a", { a: "left out" }, false],
    ["a", { a: "unscored" }, false],
    ["a*", { b: "fail" }, true],
    ["a*", { a1: "pass", a2: "pass", b: "left out" }, true],
    ["a*", { a1: "pass", a2: "unscored" }, true],
    ["a*", { a1: "pass", a2: "left out" }, false],
    ["a?", { a1: "pass", a2: "error" }, false],
  ])("finds %s in %j stale: %s", (pattern, outcomes, stale) => {
    expect(apply(pattern, outcomes).staleBaseline).toEqual(stale ? [pattern] : undefined);
  });

  it("takes a hundred thousand exact entries", () => {
    const ids = Array.from({ length: 100_000 }, (_, index) => `conformance/file.ion: case ${index}`);
    const run = apply(ids.join("\n"), Object.fromEntries(ids.map((id) => [id, "fail"])));
    expect(run.cases.some(isUnexpected)).toBe(false);
  });
});

describe("updateBaseline", () => {
  it("drops what is stale, adds what is new, sorts by code unit, and keeps the rest", () => {
    const before =
      "# Header\n\n# About z\nz  # why\n# Section\nfixed\ng/*   #glob\nout  # later\ngone/*\n# Footer\n";
    const outcomes = { z: "fail", fixed: "pass", "g/1": "fail", "g/2": "pass", out: "left out" } as const;
    expect(update(before, { ...outcomes, é: "error", B: "fail", a: "fail", u: "unscored" })).toBe(
      "# Header\n\nB\na\n# Section\ng/*  # glob\nout  # later\n# About z\nz  # why\né\n# Footer\n",
    );
  });

  it("merges repeated entries", () => {
    expect(update("a # one\na\na # two\na # one", { a: "fail" })).toBe("a  # one; two\n");
  });

  it("creates a missing file, and leaves nothing else behind", () => {
    const folder = join(scratch(), "new");
    updateBaseline(join(folder, "b.txt"), ...suite({ a: "fail" }));
    expect(readdirSync(folder)).toEqual(["b.txt"]);
    expect(readFileSync(join(folder, "b.txt"), "utf8")).toBe("a\n");
    expect(update("a\n", { a: "pass" })).toBe("");
  });

  it("gives a file that accepts the run and that a second update leaves alone", () => {
    const line = fc.constantFrom("", "# note", "a", "ab # why", "b", "a*", "?", "*b # glob", "c");
    const outcome = fc.constantFrom("pass", "fail", "skip", "unscored", "left out");
    const outcomes = fc.dictionary(fc.constantFrom("a", "ab", "b", "c"), outcome);
    const property = fc.property(fc.array(line), outcomes, (lines, given) => {
      const text = update(lines.join("\n"), given);
      const run = apply(text, given);
      expect([run.cases.filter(isUnexpected), run.staleBaseline]).toEqual([[], undefined]);
      expect(update(text, given)).toBe(text);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("reading", () => {
  const clean = "# Note\ndir/é.ion  # why\n";
  const windows = "\ufeff# Note\r\ndir\\é.ion\t# why \r\n";

  it.each([
    ["UTF-8", Buffer.from(windows)],
    ["UTF-16LE", Buffer.from(windows, "utf16le")],
    ["UTF-16BE", Buffer.from(windows, "utf16le").swap16()],
  ])("takes %s with a byte-order mark, CR LF and backslashes as a clean file", (_, bytes) => {
    expect(update(bytes, { "dir/é.ion": "fail" })).toBe(clean);
    expect(parseBaseline(windows, "b.txt")).toEqual(parseBaseline(clean, "b.txt"));
  });

  it("names the place of a fault", () => {
    expect(() => parseBaseline("a\nb\tbecause", "b.txt")).toThrow(/^b.txt:2: .*# reason/);
    expect(() => readBaseline(join(scratch(), "absent.txt"))).toThrow(/absent.txt: no such file/);
  });
});
