import type { Results, Run } from "../format/results.js";
import { faultsOf, ownFailures, type Fault } from "./faults.js";
import { rulesKeptBy } from "./rules.js";
import { scoreOf, scoreRows, type Score } from "./score.js";
import { familiesOf, sizeCases, type Family } from "./sizes.js";

/** What a run says of its implementation, whatever its baseline excuses. */
export interface Profile {
  faults: Fault[];
  rules: ReturnType<typeof rulesKeptBy>;
  /** The plain scores, then one for each sort of derived case that the run has. */
  scores: { label: string; score: Score }[];
  families: Family[];
}

export function profileOf(results: Results, { cases }: Run): Profile {
  const derived = Object.entries({
    "Entry points": cases.filter(({ via, size, kind }) => via && !size && kind !== "interop"),
    "Large documents": sizeCases(cases),
    "Reading what others wrote": cases.filter(({ kind }) => kind === "interop"),
  }).flatMap(([label, members]) => (members.length > 0 ? [{ label, score: scoreOf(members) }] : []));
  return {
    faults: faultsOf(results, ownFailures(cases)),
    rules: rulesKeptBy(cases),
    scores: [...scoreRows(cases), ...derived],
    families: familiesOf(cases),
  };
}
