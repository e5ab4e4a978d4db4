import { type Dirent, readdirSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileError } from "../../system/files.js";

export const VECTOR_FOLDERS = ["iontestdata", "iontestdata_1_1"];
export const TEST_FOLDERS = ["conformance", ...VECTOR_FOLDERS];

export function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
  } catch {
    return false;
  }
}

export function folderEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    throw fileError("read", folder, cause);
  }
}

/** With `/` between folders on any system. */
export function portablePath(from: string, to: string): string {
  // `relative` resolves both paths afresh, which shows when there are thousands.
  const path = to.startsWith(from + sep) ? to.slice(from.length + 1) : relative(from, to);
  return path.replaceAll(sep, "/");
}

/** Finds the suite that a folder belongs to, by looking upward. */
export class RootFinder {
  private readonly known = new Map<string, string | undefined>();
  private readonly catalogs = new Map<string, boolean>();

  hasCatalog(root: string | undefined): boolean {
    if (root === undefined) return false;
    if (!this.catalogs.has(root)) this.catalogs.set(root, isFolder(join(root, "catalog")));
    return this.catalogs.get(root)!;
  }

  rootOf(folder: string): string | undefined {
    if (!this.known.has(folder)) this.known.set(folder, this.search(folder));
    return this.known.get(folder);
  }

  /** A suite's own folder on the path wins over a nearer folder that merely holds one of those names. */
  private search(start: string): string | undefined {
    const ancestors = [start];
    while (dirname(ancestors.at(-1)!) !== ancestors.at(-1)) ancestors.push(dirname(ancestors.at(-1)!));
    const isNamed = (folder: string): boolean =>
      TEST_FOLDERS.some((name) => folder === join(dirname(folder), name));
    const holds = (folder: string, names: string[]): boolean =>
      names.some((name) => isFolder(join(folder, name)));
    const named = ancestors.find(isNamed);
    const holder = ancestors.find((folder) => holds(folder, [...TEST_FOLDERS, "catalog"]));
    if (named === undefined) return holder;
    return holder !== undefined && holder.length >= named.length && holds(holder, TEST_FOLDERS)
      ? holder
      : dirname(named);
  }
}
