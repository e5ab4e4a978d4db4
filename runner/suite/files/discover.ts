import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import { folderEntries, isFolder, portablePath, RootFinder, TEST_FOLDERS, VECTOR_FOLDERS } from "./roots.js";

export interface SuiteFile {
  readonly absolutePath: string;
  /** Relative to the suite root, as case IDs have it. */
  readonly file: string;
  readonly root: string | undefined;
  readonly kind: "dsl" | "vector";
}

const SUITE_FILE = /\.(ion|json|10n|11n)$/i;

async function match(pattern: string): Promise<string[]> {
  // Loaded on demand: it costs more than running a small file, and most paths are not patterns.
  const { globSync } = await import("glob");
  return globSync(pattern, { absolute: true, windowsPathsNoEscape: true }).sort();
}

/** A link to a folder is not followed, so no loop can form. */
function filesUnder(folder: string): string[] {
  return folderEntries(folder).flatMap((entry) => {
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    const path = folder + sep + entry.name;
    return entry.isDirectory() ? filesUnder(path) : path;
  });
}

function filesIn(folder: string): string[] {
  const testFolders = TEST_FOLDERS.map((name) => join(folder, name)).filter(isFolder);
  const isRoot = testFolders.length > 0 && !folder.split(sep).some((name) => VECTOR_FOLDERS.includes(name));
  return (isRoot ? testFolders : [folder]).flatMap((inner) => filesUnder(inner).sort());
}

/** As typed, or else with backslashes read as Windows would. */
export function existingPath(typed: string): string | undefined {
  return [typed, typed.replaceAll("\\", "/")].find((path) => existsSync(path));
}

/** A file that is in no suite is named from the current folder or, if it is not under that, from the one searched. */
function looseName(absolutePath: string, searched: string): string {
  const fromHere = portablePath(process.cwd(), absolutePath);
  return fromHere.startsWith("../") || isAbsolute(fromHere) ? portablePath(searched, absolutePath) : fromHere;
}

function describe(absolutePath: string, searched: string, roots: RootFinder): SuiteFile {
  const root = roots.rootOf(dirname(absolutePath));
  const file = root === undefined ? looseName(absolutePath, searched) : portablePath(root, absolutePath);
  const isVector = root !== undefined && VECTOR_FOLDERS.includes(file.split("/")[0]!);
  return { absolutePath, file, root, kind: isVector ? "vector" : "dsl" };
}

/** Whether a file that a search turned up, and that nobody named, holds tests. */
function holdsTests({ file, root, kind }: SuiteFile): boolean {
  if (!SUITE_FILE.test(file) || (root !== undefined && /^(catalog|errata)\//.test(file))) return false;
  return kind === "dsl" || /^[^/]+\/(good|bad)\/.*\.(ion|10n|11n)$/i.test(file);
}

/** The test files and vectors under suite roots, folders, files and globs: each once, in a fixed order. */
export async function discover(paths: readonly string[]): Promise<SuiteFile[]> {
  const roots = new RootFinder();
  const files = new Map<string, SuiteFile>();
  for (const typed of paths) {
    const named = existingPath(typed);
    const targets = named === undefined ? await match(typed) : [resolve(named)];
    if (targets.length === 0)
      throw new UsageError(`cannot read ${typed}: no such file or folder, and it matches none as a glob`);
    for (const target of targets) {
      const isSearch = isFolder(target);
      for (const path of isSearch ? filesIn(target) : [target]) {
        const found = describe(path, isSearch ? target : dirname(target), roots);
        if ((named !== undefined && !isSearch) || holdsTests(found)) files.set(path, found);
      }
    }
  }
  return [...files.values()];
}
