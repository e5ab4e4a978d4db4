import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { globOf, suiteOf, valid } from "../implementations/testing/attach.js";
import { eventually, expectAllGone, scripted } from "../implementations/testing/processes.js";
import { CLI_PATH } from "../testing/needs.js";

const STUBBORN = ["--adapter", scripted("stubborn", "grandchild")];

/** The slow case gives the runner time to record the first before the last one hangs. */
function hangingSuite() {
  return suiteOf(valid("first", "1", "1"), valid("slow", "slow 2", "2"), valid("last", "hang 3", "3"));
}

/** Sends the signal once the implementation hangs. Resolves to the runner's exit status. */
async function interrupt(suite: ReturnType<typeof suiteOf>, signal: NodeJS.Signals, ...flags: string[]) {
  const words = suite.words("--jobs", "1", "--timeout", "600000", ...flags);
  const runner = spawn(process.execPath, [CLI_PATH, ...words], {
    env: { ...process.env, ...suite.env },
    stdio: "ignore",
  });
  onTestFinished(() => void runner.kill("SIGKILL"));
  const exit = once(runner, "exit");
  await eventually(() => expect(existsSync(suite.env.MARKER)).toBe(true));
  runner.kill(signal);
  return (await exit)[0];
}

it.each(["SIGINT", "SIGTERM"] as const)("%s writes the results so far, marked incomplete", async (signal) => {
  const suite = hangingSuite();
  expect(await interrupt(suite, signal, ...STUBBORN)).toBe(2);
  const { incomplete, verdicts } = suite.saved();
  expect(incomplete).toBe(true);
  expect(verdicts.first).toBe("pass");
  expect(verdicts).not.toHaveProperty("last");
  await expectAllGone(suite.env.PIDS, 2);
});

it("an interrupted run leaves the baseline as it was", async () => {
  const suite = hangingSuite();
  const [file, text] = [suite.path("known.txt"), `${globOf("first")}  # stale\n`];
  writeFileSync(file, text);
  expect(await interrupt(suite, "SIGINT", ...STUBBORN, "--baseline", file, "--update-baseline")).toBe(2);
  expect(readFileSync(file, "utf8")).toBe(text);
});

it("no adapter outlives a runner that is killed outright", async () => {
  const suite = hangingSuite();
  await interrupt(suite, "SIGKILL", ...STUBBORN);
  await expectAllGone(suite.env.PIDS, 2);
});

it("no adapter outlives a run that ends well, even one that ignores the end of its input", async () => {
  const { run, env } = suiteOf(valid("first", "1", "1"));
  expect(run(...STUBBORN, "--timeout", "2000").status).toBe(0);
  await expectAllGone(env.PIDS, 2);
});

it("no command outlives an interrupted run", async () => {
  const suite = hangingSuite();
  const command = 'grep -v hang {} || { sleep 600 & echo $! >> "$PIDS"; touch "$MARKER"; wait; }';
  expect(await interrupt(suite, "SIGINT", "--command", command)).toBe(2);
  expect(suite.saved()).toMatchObject({ incomplete: true, verdicts: { first: "pass" } });
  await expectAllGone(suite.env.PIDS, 1);
});
