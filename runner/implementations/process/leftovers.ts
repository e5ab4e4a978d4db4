import { spawn, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import type { Socket } from "node:net";
import { resolve } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

/**
 * A runner that is killed outright runs no exit handler. This script outlasts it by a moment. It is told the live
 * groups (G), to forget the paths (F), and of a path (P). When its input ends it kills and removes what is left.
 */
const WATCHDOG = `
while IFS= read -r line; do
  case $line in
    G*) groups=\${line#G} ;;
    F) set -- ;;
    P*) set -- "$@" "\${line#P}" ;;
  esac
done
for group in $groups; do kill -s KILL -- "-$group"; done
for path; do rm -rf -- "$path" || { sleep 1; rm -rf -- "$path"; }; done`;

const groups = new Set<number>();
const paths = new Set<string>();
let watchdog: Socket | undefined;
let watching = false;

function startWatching(): void {
  if (watching) return;
  watching = true;
  process.on("exit", () => {
    // In this order, so that nothing is still writing in a folder.
    groups.forEach(killGroup);
    paths.forEach(removePath);
  });
  if (IS_WINDOWS) return;
  const child = spawn("/bin/sh", ["-c", WATCHDOG], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
  // Without the watchdog, the exit handler still covers every orderly end.
  child.on("error", () => {}).unref();
  watchdog = (child.stdin as Socket | undefined)?.on("error", () => {}).unref();
}

function tellGroups(): void {
  watchdog?.write(`G${[...groups].join(" ")}\n`);
}

function tellPaths(): void {
  // Up to a line feed, a path would name something else.
  const lines = [...paths].filter((path) => !path.includes("\n")).map((path) => `P${path}\n`);
  watchdog?.write(`F\n${lines.join("")}`);
}

/** Makes sure that the group led by `pid` ends when this process does, at the latest. */
export function adoptGroup(pid: number): void {
  startWatching();
  groups.add(pid);
  tellGroups();
}

/** Kills an adopted process and all that it started. Only the first call acts, as the ID may be reused. */
export function killGroup(pid: number): void {
  if (!groups.delete(pid)) return;
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The whole group has already gone.
  }
  tellGroups();
}

/** Makes sure that a temporary file or folder of our own making goes when this process does, at the latest. */
export function adoptPath(path: string): void {
  startWatching();
  paths.add(resolve(path));
  tellPaths();
}

/** Lets an adopted path outlast this process. */
export function keepPath(path: string): void {
  if (paths.delete(resolve(path))) tellPaths();
}

export function removePath(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    keepPath(path);
  } catch {
    // It only takes up space, and the watchdog or a later build tries again.
  }
}
