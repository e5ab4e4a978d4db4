import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { groupBy } from "../../reports/internal.js";
import { type CaseResult, exitStatus, type Results, runSuite } from "../index.js";
import { loadSuite } from "../suite/load-suite.js";
import { needs, officialSuite } from "../testing/needs.js";

const ofKind = (results: Results, kind: string) =>
  results.runs[0].cases.filter((result) => result.kind === kind);
const notPassing = (cases: CaseResult[]) =>
  cases.filter(({ verdict }) => verdict !== "pass" && verdict !== "erratum");

it("passes every case of the bundled suite, none of them a duplicate", async () => {
  const results = await runSuite();
  expect(results.problems).toBeUndefined();
  expect(results.runs[0].cases.filter(({ verdict, id }) => verdict !== "pass" || /~\d+$/.test(id))).toEqual(
    [],
  );
  expect(ofKind(results, "dsl").length).toBeGreaterThan(3000);
});

describe.runIf(needs("the official suite", officialSuite))("the official suite", () => {
  let results: Results;
  beforeAll(async () => void (results = await runSuite({ paths: [officialSuite!] })));

  it("has all its cases and vectors, with unique IDs", () => {
    expect(ofKind(results, "dsl")).toHaveLength(2856);
    expect(ofKind(results, "vector")).toHaveLength(1391);
    const ids = results.runs[0].cases.map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });

  const countsFile = join(officialSuite ?? "", "../case-counts.tsv");
  it.runIf(existsSync(countsFile))(
    "has in each file the cases that were counted without an Ion library",
    async () => {
      const { cases } = await loadSuite({ paths: [officialSuite!], errata: false });
      const byFile = groupBy(
        cases.filter(({ kind }) => kind === "dsl"),
        ({ file }) => file,
      );
      for (const row of readFileSync(countsFile, "utf8").trim().split("\n").slice(1, -1)) {
        const [file, ...counts] = row.split("\t");
        const tests = (byFile.get(file) ?? []).map(({ subject }) => subject.test);
        const has = (test, kind) => test.fragments.some((fragment) => fragment.kind === kind);
        const found = [
          tests,
          tests.filter((test) => test.expectation.kind === "signals"),
          tests.filter((test) => !has(test, "text") && !has(test, "binary")),
          tests.filter((test) => has(test, "text") && has(test, "binary")),
        ];
        expect([file, ...found.map(({ length }) => length)]).toEqual([file, ...counts.map(Number)]);
      }
    },
  );

  it("passes or is an erratum, but for the two paths that mix text and binary", () => {
    expect(
      notPassing(results.runs[0].cases).map(({ file, verdict, reason }) => [file, verdict, reason]),
    ).toEqual(
      Array(2).fill(["conformance/ivm.ion", "skip", expect.stringContaining("mixes text and binary")]),
    );
    expect(results.runs[0].summary.erratum).toBeLessThan(100);
    expect(exitStatus(results)).toBe(0);
  });

  it("passes all 785 vectors of Ion 1.0", () => {
    const vectors = ofKind(results, "vector").filter(({ file }) => file.startsWith("iontestdata/"));
    expect(vectors.filter(({ verdict }) => verdict === "pass")).toHaveLength(785);
  });

  it("matches every erratum, and passes its replacements", () => {
    expect(results.errata!.filter(({ stale }) => stale)).toEqual([]);
    const replacements = ofKind(results, "replacement");
    expect(replacements.every(({ verdict }) => verdict === "pass")).toBe(true);
    expect(new Set(replacements.map(({ erratum }) => erratum))).toEqual(
      new Set(results.errata!.map(({ id }) => id)),
    );
  });

  it("checks abstract cases in binary too, macros that macros define included", () => {
    const demos = ofKind(results, "dsl").filter(({ file }) => file.endsWith("telemetry_log.ion"));
    expect(
      demos.map(({ checks }) => checks.map(({ encoding, verdict }) => `${encoding} ${verdict}`)),
    ).toEqual(Array(9).fill(["text pass", "binary pass"]));
  });

  it("fails only on errata when it is run as written", async () => {
    const covered = new Set(
      results.runs[0].cases.filter(({ verdict }) => verdict === "erratum").map(({ id }) => id),
    );
    const asWritten = await runSuite({ paths: [officialSuite!], errata: false });
    const failures = asWritten.runs[0].cases.filter(
      ({ verdict }) => verdict === "fail" || verdict === "error",
    );
    expect(failures.length).toBeGreaterThan(0);
    expect(failures.filter(({ id }) => !covered.has(id))).toEqual([]);
    expect(ofKind(asWritten, "replacement")).toEqual([]);
  });
});
