import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { UsageError } from "../usage-error.js";
import { isFolder, portablePath, RootFinder, TEST_FOLDERS, VECTOR_FOLDERS } from "./roots.js";

export interface SuiteFile {
  readonly absolutePath: string;
  /** Relative to the suite root, as case IDs have it. */
  readonly file: string;
  readonly root: string | undefined;
  readonly kind: "dsl" | "vector";
}

const SUITE_FILES = "**/*.{ion,json,10n,11n}";
const SUITE_FILE = /\.(ion|json|10n|11n)$/i;

async function match(pattern: string, cwd?: string): Promise<string[]> {
  // Loaded on demand: it costs as much as running a small file, which needs no search.
  const { globSync } = await import("glob");
  const paths = globSync(pattern, { cwd, absolute: true, windowsPathsNoEscape: true, follow: false });
  return paths.sort();
}

async function filesIn(folder: string): Promise<string[]> {
  const testFolders = TEST_FOLDERS.map((name) => join(folder, name)).filter(isFolder);
  const isRoot =
    testFolders.length > 0 && !folder.split(/[\\/]/).some((name) => VECTOR_FOLDERS.includes(name));
  const found: string[] = [];
  for (const inner of isRoot ? testFolders : [folder]) {
    for (const path of await match(SUITE_FILES, inner)) {
      if (!/[\\/]node_modules[\\/]/.test(path.slice(inner.length))) found.push(path);
    }
  }
  return found;
}

/** As typed, or else with backslashes read as Windows would. */
export function existingPath(typed: string): string | undefined {
  return [typed, typed.replaceAll("\\", "/")].find((path) => existsSync(path));
}

function describe(absolutePath: string, searched: string, roots: RootFinder): SuiteFile {
  const root = roots.rootOf(dirname(absolutePath));
  const fromHere = portablePath(process.cwd(), absolutePath);
  const isOutside = fromHere.startsWith("../") || isAbsolute(fromHere);
  const file =
    root !== undefined
      ? portablePath(root, absolutePath)
      : isOutside
        ? portablePath(searched, absolutePath)
        : fromHere;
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
      for (const path of isSearch ? await filesIn(target) : [target]) {
        const found = describe(path, isSearch ? target : dirname(target), roots);
        if ((named !== undefined && !isSearch) || holdsTests(found)) files.set(path, found);
      }
    }
  }
  return [...files.values()];
}
