import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { packagePath } from "../system/package-root.js";

/** Whether tests that need something beyond Node can run. `.ci/run` makes them mandatory. */
export function needs(what: string, present: unknown): boolean {
  if (present) return true;
  if (process.env.ION_CONFORMANCE_REQUIRE_ALL) throw new Error(`${what} is required, and was not found`);
  process.stderr.write(`Skipped the tests that need ${what}: it was not found.\n`);
  return false;
}

const suite = resolve(process.env.ION_TESTS ?? packagePath("../shared/ion-tests"));
export const officialSuite = existsSync(resolve(suite, "conformance")) ? suite : undefined;

export const CLI_PATH = packagePath("dist/bin/main.js");

/** Runs the built command line. */
export function cli(args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...process.env, GITHUB_ACTIONS: "", ...options.env };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI_PATH, ...args], {
    maxBuffer: 1 << 28,
    ...options,
    env,
  });
  return { status, stdout: String(stdout), stderr: String(stderr), bytes: stdout as Buffer };
}
