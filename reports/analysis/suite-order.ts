import type { CaseResult } from "../format/results.js";

/** Deals the cases of shards back together, one from each in turn. */
export function inSuiteOrder(shards: readonly (readonly CaseResult[])[]): CaseResult[] {
  const placed = shards.flatMap((cases) => cases.map((result, turn) => ({ result, turn })));
  return placed.sort((left, right) => left.turn - right.turn).map(({ result }) => result);
}
