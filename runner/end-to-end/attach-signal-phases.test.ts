import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { globOf, suiteOf, valid } from "../implementations/testing/attach.js";
import { eventually, expectAllGone, scripted } from "../implementations/testing/processes.js";
import { packagePath } from "../system/package-root.js";
import { CLI_PATH } from "../testing/needs.js";

// No phase here ends by itself, so a signal that goes unheard fails the test by its time limit.
const PATIENT = ["--jobs", "1", "--timeout", "600000", "--start-timeout", "600000"];
const TESTS = [valid("first", "1", "1"), valid("second", "2", "2")];
type Suite = ReturnType<typeof suiteOf>;

/** Sends the signal once the marker is made. Resolves to the exit status, or the signal that ended the runner. */
async function interrupt(suite: Suite, signal: NodeJS.Signals, words: string[], env = {}) {
  const runner = spawn(process.execPath, [CLI_PATH, ...words, ...PATIENT], {
    env: { ...process.env, ...suite.env, ...env },
    stdio: "ignore",
  });
  onTestFinished(() => void runner.kill("SIGKILL"));
  const exit = once(runner, "exit");
  await eventually(() => expect(existsSync(suite.env.MARKER)).toBe(true));
  runner.kill(signal);
  const [status, endedBy] = await exit;
  return status ?? endedBy;
}

const stallAt = (STALL_AT: string) => ({
  STALL_AT,
  NODE_OPTIONS: `--import "${packagePath("runner/implementations/testing/stall.mjs")}"`,
});

describe("a signal stops a run", () => {
  it("while it loads, and earlier reports stay", async () => {
    const suite = suiteOf(...TESTS);
    writeFileSync(suite.path("results.json"), "earlier");
    expect(await interrupt(suite, "SIGINT", suite.words(), stallAt("t.ion"))).toBe(2);
    expect(readFileSync(suite.path("results.json"), "utf8")).toBe("earlier");
  });

  it("while it installs, and leaves no process or half-built folder", async () => {
    const suite = suiteOf(...TESTS);
    mkdirSync(suite.path("bin"));
    const npm = '#!/bin/sh\nsleep 600 & echo $! >> "$PIDS"; touch "$MARKER"; wait\n';
    writeFileSync(suite.path("bin/npm"), npm, { mode: 0o755 });
    const env = {
      PATH: suite.path("bin") + delimiter + process.env.PATH,
      ION_CONFORMANCE_CACHE: suite.path("cache"),
    };
    expect(await interrupt(suite, "SIGTERM", suite.words("--impl", "ion-js"), env)).toBe(2);
    await expectAllGone(suite.env.PIDS, 1);
    await eventually(() =>
      expect(String(readdirSync(suite.path("cache"), { recursive: true }))).not.toContain("build-"),
    );
  });

  it("while an adapter starts, and writes the run before it", async () => {
    const suite = suiteOf(...TESTS);
    const words = suite.words("--impl", "reference", "--adapter", scripted("never-greets", "grandchild"));
    expect(await interrupt(suite, "SIGINT", words)).toBe(2);
    expect(suite.saved()).toMatchObject({ incomplete: true, verdicts: { first: "pass", second: "pass" } });
    await expectAllGone(suite.env.PIDS, 2);
  });

  it.each(["SIGINT", "SIGTERM"] as const)(
    "while the reference does not yield, and writes what it had: %s",
    async (signal) => {
      const suite = suiteOf(...TESTS);
      const vector = suite.path("iontestdata/good/last.ion");
      mkdirSync(dirname(vector), { recursive: true });
      writeFileSync(vector, "1");
      // The vector comes after more cases than are ever in flight.
      const filler = Array.from({ length: 1000 }, (_, index) => valid(`n${index}`, "1", "1"));
      writeFileSync(suite.path("conformance/u.ion"), filler.join("\n"));
      expect(await interrupt(suite, signal, suite.words(), stallAt("last.ion"))).toBe(2);
      expect(suite.saved()).toMatchObject({ incomplete: true, verdicts: { first: "pass" } });
    },
  );

  it("after its last case, and still writes every verdict", async () => {
    const suite = suiteOf(...TESTS);
    // To find stale entries, the rest of the suite is loaded once the cases have run.
    writeFileSync(suite.path("conformance/rest.ion"), TESTS[0]!);
    writeFileSync(suite.path("known.txt"), "");
    const words = suite.words("--baseline", suite.path("known.txt")).with(1, suite.path("conformance/t.ion"));
    expect(await interrupt(suite, "SIGINT", words, stallAt("rest.ion"))).toBe(2);
    expect(suite.saved().summary.pass).toBe(4);
  });
});

it("a signal stops show, with its processes", async () => {
  const suite = suiteOf(valid("stuck", "hang 1", "1"));
  const words = ["show", globOf("stuck"), suite.root, "--adapter", scripted("stubborn", "grandchild")];
  expect(await interrupt(suite, "SIGTERM", words)).toBe("SIGTERM");
  await expectAllGone(suite.env.PIDS, 2);
});

describe("a signal stops generate", () => {
  it("in its search, which writes what it has", async () => {
    const suite = suiteOf();
    const command = '[ "$(cat {})" = 1 ] || { sleep 600 & echo $! >> "$PIDS"; touch "$MARKER"; wait; }';
    expect(
      await interrupt(suite, "SIGINT", ["generate", "--command", command, "-o", suite.path("out")]),
    ).toBe(2);
    expect(readFileSync(suite.path("out"), "utf8")).toContain("Interrupted after 0 of 1000 documents");
    await expectAllGone(suite.env.PIDS, 1);
  });

  it("before it, and leaves no temporary file", async () => {
    const suite = suiteOf();
    const words = ["generate", "--adapter", scripted("never-greets"), "-o", suite.path("new/out")];
    expect(await interrupt(suite, "SIGINT", words)).toBe("SIGINT");
    await eventually(() => expect(readdirSync(suite.path("new"))).toEqual([]));
  });
});
