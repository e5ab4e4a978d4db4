import { spawn, spawnSync } from "node:child_process";
import type { Socket } from "node:net";

export const IS_WINDOWS = process.platform === "win32";

/**
 * A runner that is killed outright runs no exit handler. This script outlasts it by a moment:
 * each line it reads lists the live groups, and when its input ends it kills the last list.
 */
const WATCHDOG = `while read -r line; do groups=$line; done; for group in $groups; do kill -s KILL -- "-$group"; done`;

const live = new Set<number>();
let watchdog: Socket | undefined;
let watching = false;

function startWatching(): void {
  watching = true;
  process.on("exit", () => live.forEach(killGroup));
  if (IS_WINDOWS) return;
  const child = spawn("/bin/sh", ["-c", WATCHDOG], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
  // Without the watchdog, the exit handler still covers every orderly end.
  child.on("error", () => {}).unref();
  watchdog = (child.stdin as Socket | undefined)?.on("error", () => {}).unref();
}

function tellWatchdog(): void {
  watchdog?.write(`${[...live].join(" ")}\n`);
}

/** Makes sure that the group led by `pid` ends when this process does, at the latest. */
export function adoptGroup(pid: number): void {
  if (!watching) startWatching();
  live.add(pid);
  tellWatchdog();
}

/** Kills an adopted process and all that it started. Only the first call acts, as the ID may be reused. */
export function killGroup(pid: number): void {
  if (!live.delete(pid)) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The whole group has already gone.
  }
  tellWatchdog();
}
