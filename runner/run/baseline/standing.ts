import { isFailure, type Run } from "../../../reports/index.js";
import type { Baseline, BaselineEntry } from "./baseline-file.js";
import { isGlob } from "./entry-index.js";
import { entriesFor } from "./excuse.js";

/** How much of the suite a run was asked for. */
export interface Extent {
  /** No filter, shard, `via` or size limit was given. Without this, a deep run is taken to have left cases out. */
  readonly isUnnarrowed?: boolean;
}

/** What a run shows of one entry. */
export interface Standing {
  readonly isStale: boolean;
  /** Every case that it could match was run. */
  readonly isCovered: boolean;
}

// Derived cases are known only to a deep run of one implementation, so their entries are told by their shape.
const DERIVED = /^sizes\/|[ *]\[((read|edit|interop|equality|cut)\b|write )[^\]]*(\]\*?|\*)$/;

export function isDerived({ pattern }: BaselineEntry): boolean {
  return DERIVED.test(pattern);
}

/** `allIds` has every plain case of the suite, those left out of the run included. */
export function standingsOf(
  baseline: Baseline,
  run: Run,
  allIds: readonly string[],
  { isUnnarrowed = false }: Extent,
): (entry: BaselineEntry) => Standing {
  const failing = new Set<BaselineEntry>();
  const fixed = new Set<BaselineEntry>();
  const unscored = new Set<BaselineEntry>();
  const leftOut = new Set<BaselineEntry>();
  const missing = new Set(allIds);
  for (const result of run.cases) {
    missing.delete(result.id);
    const group = result.unscored ? unscored : isFailure(result) ? failing : fixed;
    for (const entry of entriesFor(baseline, result.id)) group.add(entry);
  }
  for (const id of missing) for (const entry of entriesFor(baseline, id)) leftOut.add(entry);
  const ranAllDerived =
    run.deep === true && isUnnarrowed && missing.size === 0 && !run.incomplete && !run.failedFast;
  const servesDeepRuns = baseline.entries.some(isDerived);

  return (entry) => {
    // An unscored case decides nothing either way.
    const isIdle = !failing.has(entry) && (fixed.has(entry) || !unscored.has(entry));
    if (isDerived(entry)) {
      const isCovered = ranAllDerived || (!isGlob(entry) && (failing.has(entry) || fixed.has(entry)));
      return { isStale: isCovered && isIdle, isCovered };
    }
    // A star at the end also matches the suffix of a derived case that was not run.
    const isOpen = entry.pattern.endsWith("*") && !ranAllDerived;
    return {
      isStale: isIdle && !leftOut.has(entry) && !(isOpen && run.deep && fixed.has(entry)),
      isCovered: !leftOut.has(entry) && !(isOpen && (run.deep || servesDeepRuns)),
    };
  };
}
