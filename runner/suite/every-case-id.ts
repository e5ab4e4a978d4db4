import { resolve } from "node:path";
import type { Suite } from "./cases/case.js";
import { discover } from "./files/discover.js";
import { loadSuite, type SuiteOptions } from "./load-suite.js";

/** The IDs of the whole suites that the paths lie in, so that running one folder makes no baseline entry stale. */
export async function everyCaseId(suite: Suite, options: SuiteOptions): Promise<string[]> {
  const { paths = [] } = options;
  const given = new Set(paths.map((path) => resolve(path)));
  const roots = new Set((await discover(paths)).map(({ root }) => root));
  const wider = [...roots].filter((root) => root !== undefined && !given.has(root)) as string[];
  const others = wider.length === 0 ? [] : (await loadSuite({ ...options, paths: wider })).cases;
  return [...suite.cases, ...others].map(({ id }) => id);
}
