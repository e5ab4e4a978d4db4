import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { globOf, invalid, suiteOf, valid } from "../implementations/testing/attach.js";
import { scripted } from "../implementations/testing/processes.js";

const KNOWN = [`${globOf("crashes")}  # a crash`, `${globOf("wrong ?")}  # it cannot count`];

const withoutDigest = (line: string) => line.replace(/@\w{8}/, "@*");

function withBaseline(...lines: string[]) {
  const suite = suiteOf(
    valid("right", "1", "1"),
    valid("wrong a", "2", "3"),
    valid("wrong b", "4", "5"),
    invalid("crashes", "crash ["),
  );
  const file = suite.path("known.txt");
  if (lines.length > 0) writeFileSync(file, `${lines.join("\n")}\n`);
  return {
    saved: suite.saved,
    run: (...flags: string[]) => suite.run("--adapter", scripted(), "--baseline", file, ...flags),
    lines: () => readFileSync(file, "utf8").trimEnd().split("\n"),
  };
}

describe("--baseline", () => {
  it("excuses the failures that it lists, which keep their verdicts", () => {
    const { run, saved } = withBaseline(...KNOWN);
    expect(run().status).toBe(0);
    expect(saved().byName).toMatchObject({
      "wrong a": { verdict: "fail", baseline: "it cannot count" },
      crashes: { verdict: "error", baseline: "a crash" },
    });
  });

  it("does not excuse another", () => {
    const { status, stdout } = withBaseline(KNOWN[1]!).run();
    expect(stdout).toContain("exited with status 3");
    expect(status).toBe(1);
  });

  it.each([globOf("right"), globOf("removed"), "other/*"])("fails the run on the stale entry %s", (entry) => {
    const { run, saved } = withBaseline(...KNOWN, entry);
    const { status, stdout } = run();
    expect(saved().staleBaseline).toEqual([entry]);
    expect(stdout).toContain(entry);
    expect(status).toBe(1);
  });

  it.each([
    ["--filter", "*wrong a @*"],
    ["--shard", "2/4"],
  ])("does not judge the entries that %s leaves out", (...flags) => {
    expect(withBaseline(...KNOWN, globOf("right")).run(...flags).status).toBe(0);
  });

  it("finds an entry for no case of the suite, whatever the filter", () => {
    expect(withBaseline(...KNOWN, globOf("removed")).run("--filter", "*right @*").status).toBe(1);
  });

  it("must exist", () => {
    const { status, stderr } = withBaseline().run();
    expect(stderr).toContain("known.txt");
    expect(status).toBe(2);
  });
});

describe("--update-baseline", () => {
  it("makes a sorted file that the next run accepts", () => {
    const { run, lines } = withBaseline();
    expect(run("--update-baseline").status).toBe(0);
    expect(lines().map(withoutDigest)).toEqual([
      `${globOf("crashes")}  # [crash]`,
      `${globOf("wrong a")}  # [wrong-value]`,
      `${globOf("wrong b")}  # [wrong-value]`,
    ]);
    expect(run().status).toBe(0);
  });

  it("drops stale entries and adds new ones, keeping comments, globs and reasons", () => {
    const { run, lines } = withBaseline("# Ours", "", `${globOf("right")}  # fixed`, KNOWN[1]!);
    expect(run("--update-baseline").status).toBe(0);
    expect(lines().map(withoutDigest)).toEqual([
      "# Ours",
      "",
      `${globOf("crashes")}  # [crash]`,
      `${globOf("wrong ?")}  # [wrong-value] it cannot count`,
    ]);
  });

  it("keeps the entries that a filter leaves out", () => {
    const { run, lines } = withBaseline(...KNOWN);
    expect(run("--update-baseline", "--filter", "*right @*").status).toBe(0);
    expect(lines()).toEqual(KNOWN);
  });
});
