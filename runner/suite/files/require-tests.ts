import { existsSync } from "node:fs";
import { UsageError } from "../../system/usage-error.js";
import { existingPath, type SuiteFile } from "./discover.js";
import { folderEntries, isFolder } from "./roots.js";

function hintFor(typed: string, files: readonly SuiteFile[]): string {
  if (files.length > 0) return "expected a clause such as (ion_1_0 ...)";
  const path = existingPath(typed) ?? typed;
  if (!existsSync(path)) return "the glob matches no .ion or .json test and no vector";
  if (isFolder(path) && folderEntries(path).every(({ name }) => name.startsWith(".")))
    return "the folder is empty; if it is a Git submodule, run: git submodule update --init";
  return "expected .ion or .json tests in it, or vectors under iontestdata/good and iontestdata/bad";
}

/**
 * Refuses a path that gives no test, as the run would look whole without it.
 * @param empty The absolute paths of test files that hold nothing.
 */
export function requireTests(
  named: ReadonlyMap<string, readonly SuiteFile[]>,
  empty: ReadonlySet<string>,
): void {
  for (const [typed, files] of named) {
    if (files.every(({ absolutePath }) => empty.has(absolutePath)))
      throw new UsageError(`${typed} holds no tests: ${hintFor(typed, files)}`);
  }
}
