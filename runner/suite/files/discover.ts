import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { packagePath } from "../../system/package-root.js";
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
const RULES_FOLDER = packagePath("ion-tests", "rules") + sep;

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

function describeAt(absolutePath: string, searched: string, roots: RootFinder): SuiteFile {
  const root = roots.rootOf(dirname(absolutePath));
  const file = root === undefined ? looseName(absolutePath, searched) : portablePath(root, absolutePath);
  const isVector = root !== undefined && VECTOR_FOLDERS.includes(file.split("/")[0]!);
  return { absolutePath, file, root, kind: isVector ? "vector" : "dsl" };
}

function isInTestFolder({ file, root }: SuiteFile): boolean {
  return root !== undefined && TEST_FOLDERS.includes(file.split("/")[0]!);
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // A dangling link is reported when it is read.
    return path;
  }
}

/** A file reached through a link belongs to the suite that it really lies in, unless the link lies in one that serves as well. */
function describe(absolutePath: string, searched: string, roots: RootFinder): SuiteFile {
  const typed = describeAt(absolutePath, searched, roots);
  if (isInTestFolder(typed) && roots.hasCatalog(typed.root)) return typed;
  const real = describeAt(realPath(absolutePath), searched, roots);
  if (isInTestFolder(typed)) return isInTestFolder(real) && roots.hasCatalog(real.root) ? real : typed;
  return isInTestFolder(real) || (typed.root === undefined && real.root !== undefined) ? real : typed;
}

/** Whether a file that a search turned up, and that nobody named, holds tests. */
function holdsTests({ absolutePath, file, root, kind }: SuiteFile): boolean {
  if (absolutePath.startsWith(RULES_FOLDER)) return false;
  if (!SUITE_FILE.test(file) || (root !== undefined && /^(catalog|errata)\//.test(file))) return false;
  return kind === "dsl" || /^[^/]+\/(good|bad)\/.*\.(ion|10n|11n)$/i.test(file);
}

/** The files under a folder that hold tests. */
export function searchFolder(folder: string, roots = new RootFinder()): SuiteFile[] {
  return filesIn(folder)
    .map((path) => describe(path, folder, roots))
    .filter(holdsTests);
}

async function filesNamed(typed: string, roots: RootFinder): Promise<SuiteFile[]> {
  const named = existingPath(typed);
  const targets = named === undefined ? await match(typed) : [resolve(named)];
  if (targets.length === 0)
    throw new UsageError(`cannot read ${typed}: no such file or folder, and it matches none as a glob`);
  return targets.flatMap((target) => {
    if (isFolder(target)) return searchFolder(target, roots);
    const found = describe(target, dirname(target), roots);
    return named !== undefined || holdsTests(found) ? [found] : [];
  });
}

/** The test files and vectors under each suite root, folder, file or glob, by the path as it was typed. */
export async function discoverEach(paths: readonly string[]): Promise<Map<string, SuiteFile[]>> {
  const roots = new RootFinder();
  const named = new Map<string, SuiteFile[]>();
  for (const typed of paths) named.set(typed, await filesNamed(typed, roots));
  return named;
}

export function distinctFiles(named: ReadonlyMap<string, readonly SuiteFile[]>): SuiteFile[] {
  return [...new Map([...named.values()].flat().map((file) => [file.absolutePath, file])).values()];
}

/** The test files and vectors under suite roots, folders, files and globs: each once, in a fixed order. */
export async function discover(paths: readonly string[]): Promise<SuiteFile[]> {
  return distinctFiles(await discoverEach(paths));
}
