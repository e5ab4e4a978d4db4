import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** The contents of an adapter's files, by relative path, in a fixed order. */
export type AdapterSource = ReadonlyMap<string, Buffer>;

// Editing a baseline or a finding, or running a linter must not force a rebuild.
const NOT_SOURCE = /^(\..*|baseline.*\.txt|findings|lint\.sh|.*\.test\.ts|target|node_modules|__pycache__)$/;

export function readAdapterSource(folder: string): AdapterSource {
  return new Map(listFiles(folder, "").map((path) => [path, readFileSync(join(folder, path))]));
}

function listFiles(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.test(entry.name))
    .flatMap((entry) => {
      const path = folder + entry.name;
      return entry.isDirectory() ? listFiles(root, `${path}/`) : [path];
    })
    .sort();
}

/** A short digest of the files and of anything else that decides what a build of them gives. */
export function hashAdapterSource(source: AdapterSource, settings: readonly string[]): string {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  for (const [path, content] of source) hash.update(`\0${path}\0${content.length}\0`).update(content);
  return hash.digest("hex").slice(0, 12);
}

/** Writes new files, so that the copy is writable even if our package is not. */
export function writeAdapterSource(source: AdapterSource, directory: string): void {
  for (const [path, content] of source) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}
