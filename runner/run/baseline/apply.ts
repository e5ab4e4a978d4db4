import { type CaseResult, isFailure, type Run } from "../../../reports/index.js";
import { idMatcher } from "../../suite/id-pattern.js";
import type { Baseline, BaselineEntry } from "./baseline-file.js";

export interface Comparison {
  /** The failures that some entry lists, each with its reason. */
  readonly listed: ReadonlyMap<CaseResult, string>;
  readonly stale: ReadonlySet<BaselineEntry>;
}

function isGlob({ pattern }: BaselineEntry): boolean {
  return /[*?]/.test(pattern);
}

export function compareWithRun(baseline: Baseline, run: Run, allIds: readonly string[]): Comparison {
  const results = new Map(run.cases.map((result) => [result.id, result]));
  const known = new Set([...allIds, ...results.keys()]);
  const ids = [...known];
  const listed = new Map<CaseResult, string>();
  const stale = new Set<BaselineEntry>();
  // Exact entries go first, so that their reasons win over a glob's.
  const entries = [...baseline.entries.filter((entry) => !isGlob(entry)), ...baseline.entries.filter(isGlob)];
  for (const entry of entries) {
    const { pattern, reason } = entry;
    const matches = isGlob(entry) ? ids.filter(idMatcher(pattern)) : known.has(pattern) ? [pattern] : [];
    // A case that was left out has no result here. An unscored one decides nothing either way.
    const scored = matches.map((id) => results.get(id)).filter((result) => result?.unscored !== true);
    for (const result of scored) {
      if (result && isFailure(result) && !listed.get(result)) listed.set(result, reason);
    }
    const allFixed = scored.length > 0 && scored.every((result) => result && !isFailure(result));
    if (matches.length === 0 || allFixed) stale.add(entry);
  }
  return { listed, stale };
}

/**
 * Marks the failures that the baseline lists, and records its stale entries in the run.
 * `allIds` has every case of the suite, those left out of the run included.
 */
export function applyBaseline(baseline: Baseline, run: Run, allIds: readonly string[]): void {
  const { listed, stale } = compareWithRun(baseline, run, allIds);
  for (const result of run.cases) {
    if (listed.has(result)) result.baseline = listed.get(result);
    else if (result.baseline !== undefined) delete result.baseline;
  }
  const patterns = baseline.entries.filter((entry) => stale.has(entry)).map(({ pattern }) => pattern);
  if (patterns.length > 0) run.staleBaseline = [...new Set(patterns)];
  else delete run.staleBaseline;
}
