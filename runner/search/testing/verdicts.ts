import type { Results, Verdict } from "../../../reports/index.js";

/** How many of the first run's reading cases had each verdict. Its write cases are left out. */
export function readVerdicts({ runs }: Results): Partial<Record<Verdict, number>> {
  const counts: Partial<Record<Verdict, number>> = {};
  for (const { kind, verdict } of runs[0]!.cases)
    if (kind === "dsl") counts[verdict] = (counts[verdict] ?? 0) + 1;
  return counts;
}
