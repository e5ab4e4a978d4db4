import { entryNameOf, entryPointOf } from "../analysis/entry-points.js";
import type { Fault } from "../analysis/faults.js";
import type { Family } from "../analysis/sizes.js";
import { isDerived, type Run } from "../format/results.js";

/** A deep run has hundreds of thousands, which would make the page slow to write, send and open. */
const MAX_DERIVED_CASES = 2000;
const MAX_CASES_OF_FAULT = 25;

/** Enough of a fault's cases that each entry point, rule and family that it fails leads to one. */
function sampleOf({ example, cases }: Fault): string[] {
  const seen = new Set<string | undefined>();
  const sample = cases.filter((result, index) => {
    const before = seen.size;
    seen.add(entryPointOf(result)).add(result.rules?.[0]).add(result.size?.family).add(entryNameOf(result));
    return index < MAX_CASES_OF_FAULT || seen.size > before;
  });
  return [example, ...sample].map(({ id }) => id);
}

/** The IDs of the derived cases that the page holds, or undefined if there are few enough to hold all. */
export function shownDerivedCases(
  runs: readonly Run[],
  faults: readonly Fault[],
  families: readonly Family[],
): Set<string> | undefined {
  let derived = 0;
  for (const { cases } of runs) for (const result of cases) if (isDerived(result)) derived++;
  if (derived <= MAX_DERIVED_CASES) return undefined;
  return new Set([...faults.flatMap(sampleOf), ...families.flatMap(({ next }) => next?.id ?? [])]);
}
