import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cli, CLI_PATH } from "../../testing/needs.js";
import { folderWith } from "../../testing/scratch.js";

const PASSING = '(ion_1_0 "right" (text "2001-02-03T04:05+06:00") (produces 2001-02-03T04:05+06:00))\n';
const FAILING = '(ion_1_0 "wrong"\n  (text "{a:[1, 2]}")\n  (produces {a:[1, 3]}))\n';
const COMMANDS = ["run", "list", "show", "lint", "report", "diff", "generate", "dump", "inspect"];
const inSuite = (tests: string) => ({ cwd: folderWith({ "conformance/t.ion": tests }) });

describe("run", () => {
  it("exits with 0, and writes the results file", () => {
    const options = inSuite(PASSING);
    expect(cli(["run", ".", "--report", "json=out/results.json"], options)).toMatchObject({
      status: 0,
      stderr: "",
    });
    const { format, runs } = JSON.parse(readFileSync(join(options.cwd, "out/results.json"), "utf8"));
    expect(format).toBe(1);
    expect(runs[0]).toMatchObject({
      implementation: { name: "reference" },
      summary: { pass: 2, fail: 0, error: 0, skip: 0, erratum: 0 },
    });
    expect(runs[0].cases[0]).toMatchObject({
      id: expect.stringMatching(/^conformance\/t\.ion: right @[0-9a-f]{8}$/),
      kind: "dsl",
      file: "conformance/t.ion",
      line: 1,
      verdict: "pass",
      checks: [{ encoding: "text", verdict: "pass", violations: [] }],
    });
  });

  it("exits with 1, and shows the place, the document, the path and a diff, without colour", () => {
    const { status, stdout } = cli(["run", "."], inSuite(PASSING + FAILING));
    expect(status).toBe(1);
    for (const part of ["t.ion:2", "{a:[1, 2]}", "[0].a[1]", "(0 a 1)", "-     3", "+     2"])
      expect(stdout).toContain(part);
    expect(stdout).not.toContain("\x1b");
  });

  it("exits with 2 for a malformed test, and runs the others", () => {
    const { status, stdout } = cli(["run", "."], inSuite(`${PASSING}(ion_1_0 (prodcues))`));
    expect(status).toBe(2);
    expect(stdout).toMatch(
      /t\.ion:2:11: expected .*did you mean produces\?.*\n +\(ion_1_0 \(prodcues\)\)\n {14}\^/,
    );
    expect(stdout).toContain("2 passed");
  });

  it("refuses a test that nests past the stack, whatever the limit", () => {
    const deep = `(document ${"(then ".repeat(50_000)}(produces)${")".repeat(50_000)})`;
    const { status, stdout, stderr } = cli(["run", ".", "--max-depth", "100000"], inSuite(deep));
    expect([status, stdout, stderr]).toEqual([
      2,
      expect.stringContaining("nests deeper than the stack allows"),
      "",
    ]);
  });

  it("leaves the baseline alone when a malformed test hides its cases", () => {
    const cwd = folderWith({
      "t.ion": `${PASSING}(ion_1_0 (prodcues))`,
      "known.txt": "t.ion: wrong*  # kept\n",
    });
    expect(cli(["run", "t.ion", "--baseline", "known.txt", "--update-baseline"], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, "known.txt"), "utf8")).toBe("t.ion: wrong*  # kept\n");
  });

  it("gives the same results in any time zone and locale", () => {
    const { cwd } = inSuite(PASSING + FAILING);
    const [first, second] = [
      { TZ: "UTC", LC_ALL: "C" },
      { TZ: "Asia/Kathmandu", LC_ALL: "tr_TR.UTF-8" },
    ].map((env) => {
      const { stdout } = cli(["run", ".", "--report", "json=results.json"], { cwd, env });
      return stdout + readFileSync(join(cwd, "results.json"), "utf8");
    });
    expect(second).toBe(first);
  });

  it.each([
    [[], "name a command"],
    [["rnu"], "Did you mean run?"],
    [["run", "--nonsense"], "Unknown argument: nonsense"],
    [["run", "missing"], "cannot read missing"],
    [["run", ".", "--filter", "nothing"], "no case selected"],
    [["run", ".", "--filter"], "filter"],
    [["run", ".", "--catalog", "missing"], "cannot read missing"],
    [["run", ".", "--report", "yaml=x"], "FORMAT=FILE"],
    [["run", ".", "--max-depth", "many"], "--max-depth must be a whole number"],
    [["run", ".", "--update-baseline"], "needs --baseline"],
    [["run", ".", "--baseline", "missing"], "cannot read missing"],
  ])("refuses %j with a message and no stack trace", (args, message) => {
    const { status, stderr } = cli(args, inSuite(PASSING));
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("list", () => {
  it("prints IDs that --filter takes", () => {
    const options = inSuite(PASSING + FAILING);
    const ids = cli(["list", "."], options).stdout.trimEnd().split("\n");
    expect(ids.map((id) => cli(["run", ".", "--filter", id], options).status)).toEqual([0, 1]);
  });

  it.skipIf(process.platform === "win32")("ends quietly when its pipe is closed", () => {
    const script = '"$0" "$1" list | head -n 1';
    const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, CLI_PATH], {
      encoding: "utf8",
    });
    expect([stdout.split("\n").length, stderr]).toEqual([2, ""]);
  });
});

it.each(COMMANDS)("%s has help with examples", (name) => {
  expect(cli([name, "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`Examples:\n +.*ion-conformance ${name}`),
  });
});

it("completes commands and flags in a shell", () => {
  expect(cli(["completion"]).stdout).toContain("--get-yargs-completions");
  const completions = (...words: string[]) =>
    cli(["--get-yargs-completions", "ion-conformance", ...words], {
      env: { SHELL: "/bin/bash" },
    }).stdout.split("\n");
  expect(completions("")).toEqual(expect.arrayContaining(COMMANDS));
  expect(completions("run", "--")).toContain("--baseline");
});
