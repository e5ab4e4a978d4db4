import type { Run } from "../../../reports/index.js";
import type { Baseline } from "./baseline-file.js";
import { listingOf } from "./excuse.js";
import { type Extent, standingsOf } from "./standing.js";

/**
 * Marks the failures that the baseline lists, and records its stale entries in the run.
 * `allIds` has every plain case of the suite, those left out of the run included.
 */
export function applyBaseline(
  baseline: Baseline,
  run: Run,
  allIds: readonly string[],
  extent: Extent = {},
): void {
  for (const result of run.cases) {
    const listing = listingOf(baseline, result);
    if (result.baseline !== undefined) delete result.baseline;
    if (result.baselineEffects !== undefined) delete result.baselineEffects;
    if (listing?.isExcused) result.baseline = listing.reason;
    else if (listing) result.baselineEffects = listing.effects;
  }
  const standingOf = standingsOf(baseline, run, allIds, extent);
  const patterns = baseline.entries
    .filter((entry) => standingOf(entry).isStale)
    .map(({ pattern }) => pattern);
  if (patterns.length > 0) run.staleBaseline = [...new Set(patterns)];
  else delete run.staleBaseline;
}
