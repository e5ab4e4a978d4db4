import { groupBy } from "../common/group-by.js";
import type { Run } from "../format/results.js";

/** From the surest evidence that two runs are counterparts to the weakest. */
const PAIRINGS: ((run: Run) => unknown[])[] = [
  ({ implementation: { name, version }, rerun, shard }) => [name, version, rerun, shard],
  ({ implementation: { name }, rerun, shard }) => [name, rerun, shard],
  ({ implementation: { name, version } }) => [name, version],
  ({ implementation: { name } }) => [name],
];

/** Maps each newer run to its older counterpart. Two lone runs are a pair whatever their names. */
export function pairRuns(older: readonly Run[], newer: readonly Run[]): Map<Run, Run> {
  const pairs = new Map<Run, Run>();
  for (const evidence of older.length === 1 && newer.length === 1 ? [() => []] : PAIRINGS) {
    const keyOf = (run: Run): string => JSON.stringify(evidence(run));
    const taken = new Set(pairs.values());
    const free = groupBy(older.filter((run) => !taken.has(run)).reverse(), keyOf);
    for (const run of newer) {
      const match = pairs.has(run) ? undefined : free.get(keyOf(run))?.pop();
      if (match) pairs.set(run, match);
    }
  }
  return pairs;
}
