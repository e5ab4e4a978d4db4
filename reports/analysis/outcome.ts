import { oneLine } from "../common/inert.js";
import { runLabels } from "./labels.js";
import {
  isFailure,
  isUnexpected,
  type CaseResult,
  type Results,
  type Run,
  type Verdict,
} from "../format/results.js";
import { formatCount, listSome } from "../common/wording.js";

/** 2 when the run is broken, 1 when a failure or a pass was not expected, or a strict run has a warning, else 0. */
export function exitStatus({ runs, problems = [] }: Results): 0 | 1 | 2 {
  if (problems.length > 0 || runs.some((run) => run.incomplete)) return 2;
  return runs.some(hasSurprises) ? 1 : 0;
}

export function hasSurprises({ cases, staleBaseline = [], failedFast, strict, warnings = [] }: Run): boolean {
  return (
    staleBaseline.length > 0 || !!failedFast || (!!strict && warnings.length > 0) || cases.some(isUnexpected)
  );
}

/** A verdict, with the failures that do not fail the run, and those of another's writer, set apart. */
export type Standing = Verdict | "baselined" | "unscored" | "writer's";
export const STANDINGS: readonly Standing[] = [
  "pass",
  "fail",
  "error",
  "skip",
  "erratum",
  "baselined",
  "unscored",
  "writer's",
];

export function standingOf(result: CaseResult): Standing {
  if (!isFailure(result)) return result.verdict;
  if (isUnexpected(result)) return result.blame === "writer" ? "writer's" : result.verdict;
  return result.unscored ? "unscored" : "baselined";
}

export function countStandings(cases: readonly CaseResult[]): Record<Standing, number> {
  const counts = {
    pass: 0,
    fail: 0,
    error: 0,
    skip: 0,
    erratum: 0,
    baselined: 0,
    unscored: 0,
    "writer's": 0,
  };
  for (const result of cases) counts[standingOf(result)]++;
  return counts;
}

const STANDING_WORDS: Record<Standing, [one: string, many: string]> = {
  pass: ["passed", "passed"],
  fail: ["failed", "failed"],
  error: ["error", "errors"],
  skip: ["skipped", "skipped"],
  erratum: ["erratum", "errata"],
  baselined: ["baselined failure", "baselined failures"],
  unscored: ["unscored failure", "unscored failures"],
  "writer's": ["spoilt by its writer", "spoilt by their writers"],
};

/** `120 passed, 3 failed, 2 skipped`. */
export function describeStandings(cases: readonly CaseResult[]): string {
  const counts = countStandings(cases);
  return STANDINGS.filter((standing) => standing === "pass" || counts[standing] > 0)
    .map(
      (standing) =>
        `${formatCount(counts[standing])} ${STANDING_WORDS[standing][counts[standing] === 1 ? 0 : 1]}`,
    )
    .join(", ");
}

/** Why cases are missing from a run, if any are. */
export function whyIncomplete(run: Omit<Run, "cases">): string | undefined {
  const { incomplete, missingShards = [], stopped, failedFast } = run;
  if (!incomplete) return failedFast ? "the run ended at its first failure, so cases are missing" : undefined;
  if (stopped) return `the run was stopped, so cases are missing: ${stopped.replace(/\.$/, "")}`;
  if (missingShards.length === 0) return "the run was interrupted, so cases are missing";
  const list = listSome(missingShards, 8);
  return missingShards.length === 1 ? `shard ${list} is missing` : `shards ${list} are missing`;
}

/** A line for each incomplete run, naming it and saying why. */
export function describeGaps({ runs }: { runs: readonly Omit<Run, "cases">[] }): string[] {
  const labels = runLabels(runs);
  return runs.flatMap((run, index) => {
    const why = whyIncomplete(run);
    return why ? [oneLine(`${labels[index]}: ${why}`)] : [];
  });
}
