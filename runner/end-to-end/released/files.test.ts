import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { Results } from "../../../reports/index.js";
import { scratch } from "../../implementations/testing/processes.js";
import { cli } from "../../testing/needs.js";
import { released } from "./testing/released.js";

const cwd = released("saved");
const read = (path: string): Results => JSON.parse(readFileSync(path, "utf8"));
const SAVED = read(join(cwd, "results"));
const verdictsOf = ({ runs }: Results) => runs[0]!.cases.map(({ id, verdict }) => [id, verdict]);

function withResults(...words: string[]) {
  const path = join(scratch(), "out.json");
  const { status } = cli([...words, "--report", `json=${path}`], { cwd });
  return { status, results: read(path) };
}

describe("files of the release", () => {
  it("a results file opens whole", () => {
    expect(withResults("report", "results").results).toMatchObject(SAVED);
  });

  it("a results file is rendered in each format, checked and compared", () => {
    const folder = scratch();
    const formats = ["junit", "markdown", "html", "badge"];
    const flags = formats.flatMap((format) => ["--report", `${format}=${join(folder, format)}`]);
    const { status, stdout } = cli(["report", "results", "--check", ...flags], { cwd });
    expect(stdout).toContain("valid after all");
    for (const format of formats)
      expect(readFileSync(join(folder, format), "utf8")).toMatch(/reference|<script|40.0%/);
    expect(status).toBe(1);
    expect(cli(["diff", "results", "results"], { cwd }).status).toBe(0);
  });

  it("a baseline excuses what it did, and an erratum sets the same case aside", () => {
    const { status, results } = withResults("run", "suite", "--baseline", "baseline.txt");
    expect(verdictsOf(results)).toEqual(verdictsOf(SAVED));
    expect(results.errata).toMatchObject(SAVED.errata!);
    expect(results.runs[0]!.cases.map(({ baseline }) => baseline)).toContain("[TICKET-7] it cannot count");
    expect(status).toBe(0);
  });
});

// The third example, conformance.test.ts, is a test file, and runs as one.
describe("examples of the release", () => {
  it("the adapter passes, in both versions and encodings, reading and writing", () => {
    const adapter = `"${process.execPath}" "${released("examples/adapter.mjs")}"`;
    const { status, results } = withResults("run", "--adapter", adapter, "--shard", "1/11", "--jobs", "1");
    const passed = results.runs[0]!.cases.filter(({ verdict }) => verdict === "pass");
    expect(passed.filter(({ kind }) => kind === "write").length).toBeGreaterThan(100);
    expect(passed.filter(({ ionVersion }) => ionVersion === "1.1").length).toBeGreaterThan(100);
    expect(status).toBe(0);
  });

  it("the runSuite program names the failures", () => {
    const program = [released("examples/run-suite.mjs"), "suite"];
    const { status, stdout } = spawnSync(process.execPath, program, { cwd, encoding: "utf8" });
    expect(stdout).toContain("conformance/t.ion: miscounted @04b812e6: expected 3, found 2");
    expect(stdout).toContain('{"pass":2,"fail":3,"error":0,');
    expect(status).toBe(1);
  });
});
