import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, vi } from "vitest";
import { packagePath } from "../../system/package-root.js";

export const SCRIPTED_ADAPTER = packagePath("runner/implementations/testing/scripted-adapter.mjs");

/** The shell command line that starts the scripted adapter with these faults. */
export function scripted(...faults: string[]): string {
  return [`"${process.execPath}"`, `"${SCRIPTED_ADAPTER}"`, ...faults].join(" ");
}

/** A folder that lasts as long as the test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "ion-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function recordedPids(file: string): number[] {
  return existsSync(file) ? readFileSync(file, "utf8").trim().split("\n").map(Number) : [];
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // In a container there may be nothing to reap a dead orphan.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export function eventually(check: () => void): Promise<void> {
  return vi.waitFor(check, { timeout: 60_000, interval: 20 });
}

/** Checks that at least `count` processes were recorded in the file, and that all of them end. */
export async function expectAllGone(file: string, count: number): Promise<void> {
  const pids = recordedPids(file);
  expect(pids.length).toBeGreaterThanOrEqual(count);
  await eventually(() => expect(pids.filter(isRunning)).toEqual([]));
}
