import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../system/usage-error.js";

/** The first of `markers` that the working copy holds. */
export function findMarker(path: string, markers: readonly string[]): string {
  const found = markers.find((marker) => existsSync(join(path, marker)));
  if (found) return found;
  throw new UsageError(`it is not the library's top folder, as it has no ${markers.join(" or ")}`);
}

// Version control, tools' state and installed dependencies: large, and no part of the library.
const NOT_COPIED = /^(\..*|node_modules|__pycache__|venv)$/;

/** Copies sources for a build that would otherwise write among them. The copy is writable. */
export function copySources(from: string, to: string, destination = to): void {
  // The cache may lie inside the working copy.
  if (from === destination) return;
  const stats = statSync(from, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) {
      if (!NOT_COPIED.test(name)) copySources(join(from, name), join(to, name), destination);
    }
  } else if (stats?.isFile()) {
    copyFileSync(from, to);
    chmodSync(to, stats.mode | 0o200);
  }
}
