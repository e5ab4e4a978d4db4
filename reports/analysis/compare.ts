import { pairRuns } from "./pair-runs.js";
import { runLabels } from "./labels.js";
import { describeGaps } from "./outcome.js";
import { ResultsError } from "../format/results-error.js";
import { isFailure, type CaseResult, type Results, type Run } from "../format/results.js";
import { flattenViolations } from "./violations.js";
import { countOf } from "../common/wording.js";

export const CHANGE_KINDS = [
  "newly failing",
  "newly skipped",
  "failing differently",
  "newly passing",
  "otherwise changed",
  "added",
  "removed",
] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  kind: ChangeKind;
  id: string;
  before?: CaseResult;
  after?: CaseResult;
}

export interface RunComparison {
  /** Each run's name and version. */
  before: string;
  after: string;
  changes: Change[];
  unchanged: number;
}

export interface Comparison {
  runs: RunComparison[];
  /** Runs with no counterpart in the other file. */
  onlyBefore: string[];
  onlyAfter: string[];
  /** Reasons why a regression could have gone unseen. */
  gaps: string[];
}

/** A scored case that now fails and did not, or that passed and is now skipped. */
export function isRegression({ kind, after }: Change): boolean {
  return (kind === "newly failing" || kind === "newly skipped") && !after?.unscored;
}

/** What was wrong, less standard error, which varies from run to run. */
function symptoms({ verdict, checks }: CaseResult): string {
  const failed = checks.filter(isFailure).map(({ encoding, violations, actual }) => {
    const found = Array.from(flattenViolations(violations), ([{ code, message, path }]) => [
      code,
      message,
      path,
    ]);
    return [encoding, found, actual?.text];
  });
  return JSON.stringify([verdict, failed]);
}

function changeKind(before: CaseResult | undefined, after: CaseResult): ChangeKind | undefined {
  if (!before) return "added";
  if (isFailure(after)) {
    if (!isFailure(before)) return "newly failing";
    return before.reason === after.reason && symptoms(before) === symptoms(after)
      ? undefined
      : "failing differently";
  }
  if (before.verdict === after.verdict) return undefined;
  if (after.verdict === "pass") return "newly passing";
  return before.verdict === "pass" && after.verdict === "skip" ? "newly skipped" : "otherwise changed";
}

function compareCases(older: Run, newer: Run): Pick<RunComparison, "changes" | "unchanged"> {
  const unmatched = new Map(older.cases.map((result) => [result.id, result]));
  const changes = newer.cases.flatMap((after): Change[] => {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    const kind = changeKind(before, after);
    return kind ? [{ kind, id: after.id, before, after }] : [];
  });
  const removed = [...unmatched].map(([id, before]): Change => ({ kind: "removed", id, before }));
  return { changes: [...changes, ...removed], unchanged: newer.cases.length - changes.length };
}

function labelsOf({ runs }: Results): Map<Run, string> {
  const labels = runLabels(runs);
  return new Map(runs.map((run, index) => [run, labels[index] ?? ""]));
}

/** What changed, case by case. Throws `ResultsError` if no run of one file has a counterpart in the other. */
export function compareResults(older: Results, newer: Results): Comparison {
  const pairs = pairRuns(older.runs, newer.runs);
  if (pairs.size === 0) throw new ResultsError("the files have no implementation in common");
  const [oldLabels, newLabels] = [labelsOf(older), labelsOf(newer)];
  const taken = new Set(pairs.values());
  const problems = newer.problems?.length ?? 0;
  return {
    runs: [...newLabels].flatMap(([run, after]) => {
      const match = pairs.get(run);
      return match ? [{ before: oldLabels.get(match) ?? "", after, ...compareCases(match, run) }] : [];
    }),
    onlyBefore: [...oldLabels].flatMap(([run, label]) => (taken.has(run) ? [] : [label])),
    onlyAfter: [...newLabels].flatMap(([run, label]) => (pairs.has(run) ? [] : [label])),
    gaps: [
      ...describeGaps(older).map((gap) => `old ${gap}`),
      ...describeGaps(newer).map((gap) => `new ${gap}`),
      ...(problems > 0 ? [`the new results have ${countOf(problems, "malformed test")}`] : []),
    ],
  };
}

/** 2 if the comparison has gaps, 1 on a regression, else 0. */
export function comparisonStatus({ runs, gaps }: Comparison): 0 | 1 | 2 {
  if (gaps.length > 0) return 2;
  return runs.some(({ changes }) => changes.some(isRegression)) ? 1 : 0;
}
