import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  type CaseResult,
  type Effect,
  EFFECTS,
  isUnexpected,
  type Run,
  summarize,
} from "../../../reports/index.js";
import { scratch } from "../../implementations/testing/processes.js";
import { idMatcher } from "../../suite/id-pattern.js";
import { EntryIndex } from "./entry-index.js";
import { applyBaseline, describeChanges, parseBaseline, updateBaseline } from "./index.js";

type Outcomes = Record<string, Effect | "pass" | "left out">;
type Depth = "plain" | "deep" | "narrowed";

function suite(outcomes: Outcomes, depth: Depth) {
  const cases = Object.entries(outcomes).flatMap(([id, outcome]): CaseResult[] => {
    const base = { id, kind: "dsl" as const, file: "f", line: 1, checks: [] };
    if (outcome === "left out") return [];
    return [
      outcome === "pass" ? { ...base, verdict: "pass" } : { ...base, verdict: "fail", effect: outcome },
    ];
  });
  const run: Run = { implementation: { name: "n", version: "1" }, summary: summarize(cases), cases };
  run.deep = depth !== "plain";
  return [run, Object.keys(outcomes), { isUnnarrowed: depth !== "narrowed" }] as const;
}

function apply(text: string, outcomes: Outcomes, depth: Depth = "plain") {
  const given = suite(outcomes, depth);
  applyBaseline(parseBaseline(text, "b.txt"), ...given);
  return given[0];
}

function update(text: string, outcomes: Outcomes, depth: Depth = "plain") {
  const path = join(scratch(), "b.txt");
  writeFileSync(path, text);
  const said = describeChanges("b.txt", updateBaseline(path, ...suite(outcomes, depth)));
  return { text: readFileSync(path, "utf8"), said };
}

describe("effects", () => {
  it.each<[string, Partial<CaseResult>]>([
    ["a # [crash] why", { baseline: "why" }],
    ["a # why", { baseline: "why" }],
    ["a # [BUG-7] why", { baseline: "[BUG-7] why" }],
    ["* # [crash,wrong-value]", { baseline: "" }],
    ["a # [wrong-value] why", { baselineEffects: ["wrong-value"] }],
    ["a # [wrong-value]\n*", { baselineEffects: ["wrong-value"] }],
    ["* # [rejects-valid] one\n? # [crash] two", { baseline: "two" }],
  ])("%j gives a crash %j", (text, expected) => {
    const { cases, staleBaseline } = apply(text, { a: "crash" });
    const { baseline, baselineEffects } = cases[0]!;
    expect({ baseline, baselineEffects, staleBaseline }).toEqual(expected);
  });

  it("are recorded by an update, which says what it did", () => {
    const before = "a # why\nb # [wrong-value] kept\nfixed # [crash] gone\ng* # [accepts-invalid] all\n";
    const outcomes = {
      a: "crash",
      b: "crash",
      c: "crash",
      fixed: "pass",
      g1: "crash",
      g2: "wrong-value",
    } as const;
    expect(update(before, outcomes)).toEqual({
      text: "a  # [crash] why\nb  # [crash] kept\nc  # [crash]\ng*  # [wrong-value, crash] all\n",
      said: [
        "Updated b.txt: 1 added, 3 changed, 1 removed.",
        "  + c  # [crash]",
        "  ~ b  # [crash] kept (was: wrong-value)",
        "  ~ g*  # [wrong-value, crash] all (was: accepts-invalid)",
        "  ~ a  # [crash] why (was: any effect)",
        "  - fixed  # [crash] gone\n",
      ].join("\n"),
    });
  });

  it("are not taken from a glob whose cases were not all run", () => {
    const outcomes = { g1: "crash", g2: "left out" } as const;
    expect(update("g* # [wrong-value]", outcomes).text).toBe("g*  # [wrong-value, crash]\n");
    expect(update("g*", outcomes).text).toBe("g*\n");
  });

  it("are such after an update that the run is accepted, and a second update changes nothing", () => {
    const pattern = fc.constantFrom("a", "ab", "a*", "?", "*b", "a [cut]", "* [cut]");
    const line = fc.tuple(pattern, fc.subarray([...EFFECTS])).map(([id, tags]) => `${id} # [${tags}]`);
    const outcome = fc.constantFrom(...EFFECTS, "pass", "left out");
    const outcomes = fc.dictionary(fc.constantFrom("a", "ab", "b", "a [cut]"), outcome);
    const depths = fc.constantFrom<Depth>("deep", "narrowed");
    const property = fc.property(fc.array(line), outcomes, depths, (lines, given, depth) => {
      const { text } = update(lines.join("\n"), given, depth);
      const run = apply(text, given, depth);
      expect([run.cases.filter(isUnexpected), run.staleBaseline]).toEqual([[], undefined]);
      expect(update(text, given, depth)).toEqual({ text, said: "No entry of b.txt changed.\n" });
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  });
});

describe("entries for derived cases", () => {
  const SUFFIXES = [
    "read s",
    "read s chunks",
    "cut",
    "write w",
    "edit t",
    "equality",
    "equality t",
    "interop x y",
  ];
  const DERIVED = [...SUFFIXES.map((suffix) => `a [${suffix}]`), "sizes/x", "* [read s*]", "a [edit *"];

  it("outlast a plain or narrowed run, unlike that of a write case", () => {
    for (const depth of ["plain", "narrowed"] as const) {
      const text = [...DERIVED, "a [write]"].join("\n");
      expect(apply(text, { a: "pass" }, depth).staleBaseline).toEqual(["a [write]"]);
      expect(update(text, { a: "pass" }, depth).text).toBe(`${DERIVED.toSorted().join("\n")}\n`);
    }
  });

  it.each<[string, Outcomes, Depth, boolean]>([
    ["a [cut]", { "a [cut]": "pass" }, "narrowed", true],
    ["a [cut]", { a: "pass" }, "deep", true],
    ["a [cut]", { a: "pass", b: "left out" }, "deep", false],
    ["* [cut]", { "a [cut]": "pass" }, "narrowed", false],
    ["* [cut]", { "a [cut]": "pass" }, "deep", true],
    ["* [cut]", { "a [cut]": "pass", "b [cut]": "crash" }, "deep", false],
    ["a*", { a: "pass" }, "narrowed", false],
    ["a*", { a: "pass" }, "deep", true],
  ])("%s in %j, %s, is stale: %s", (pattern, outcomes, depth, isStale) => {
    expect(apply(pattern, outcomes, depth).staleBaseline).toEqual(isStale ? [pattern] : undefined);
  });
});

describe("the index of entries", () => {
  it("finds what trying each entry finds", () => {
    const text = (...units: string[]) =>
      fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
    const globs = fc.array(text("abcdef", "A", "a", "é", "*", "*", "?"));
    const property = fc.property(globs, text("abcdef", "A", "a", "é"), (patterns, id) => {
      const { entries } = parseBaseline(patterns.join("\n"), "b.txt");
      const expected = entries.filter(({ pattern }) => idMatcher(pattern)(id));
      expect(new Set(new EntryIndex(entries).matching(id))).toEqual(new Set(expected));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("takes ten thousand globs and as many cases", () => {
    const names = Array.from(
      { length: 10_000 },
      (_, index) => `case @${index.toString(16).padStart(8, "0")}`,
    );
    const outcomes = Object.fromEntries(
      names.map((name) => [`conformance/t.ion: ${name} [cut]`, "crash" as const]),
    );
    const run = apply(names.map((name) => `*${name}*`).join("\n"), outcomes, "deep");
    expect([run.cases.some(isUnexpected), run.staleBaseline]).toEqual([false, undefined]);
  });
});
