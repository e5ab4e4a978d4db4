import { pairRuns } from "./pair-runs.js";
import { runLabels } from "./labels.js";
import { describeGaps } from "./outcome.js";
import { ResultsError } from "../format/results-error.js";
import {
  isFailure,
  type CaseResult,
  type Effect,
  type Results,
  type Run,
  type Warning,
} from "../format/results.js";
import { effectOf } from "./effects.js";
import { linkEdits } from "./edited-cases.js";
import { symptoms } from "./symptoms.js";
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
  /** For an added case: the removed one of the same name, which an edit to the test has replaced. */
  replaces?: CaseResult;
}

export interface RunComparison {
  /** Each run's name and version. */
  before: string;
  after: string;
  changes: Change[];
  unchanged: number;
  /** The newer run's warnings, of kinds that the older did not have. */
  warnings?: Warning[];
}

export interface Comparison {
  runs: RunComparison[];
  /** Runs with no counterpart in the other file. */
  onlyBefore: string[];
  onlyAfter: string[];
  /** Reasons why a regression could have gone unseen. */
  gaps: string[];
}

/** The effects of a failure before and after, if the newer file records another. */
export function changedEffect({ before, after }: Change): [was: Effect, now: Effect] | undefined {
  const was = before && effectOf(before);
  return was && after?.effect && was !== after.effect ? [was, after.effect] : undefined;
}

/**
 * A scored case that now fails and did not, even if an edit gave it a new ID; that passed and is
 * now skipped; or whose failure now has another effect, as a baseline would not excuse.
 */
export function isRegression(change: Change): boolean {
  const { kind, after, replaces } = change;
  if (!after || after.unscored) return false;
  if (kind === "added") return isFailure(after) && replaces?.verdict === "pass";
  return kind === "newly failing" || kind === "newly skipped" || changedEffect(change) !== undefined;
}

function changeKind(before: CaseResult | undefined, after: CaseResult): ChangeKind | undefined {
  if (!before) return "added";
  if (isFailure(after)) {
    if (!isFailure(before)) return "newly failing";
    const isSame =
      symptoms(before) === symptoms(after) && (!after.effect || after.effect === effectOf(before));
    return isSame ? undefined : "failing differently";
  }
  if (before.verdict === after.verdict) return undefined;
  if (after.verdict === "pass") return "newly passing";
  return before.verdict === "pass" && after.verdict === "skip" ? "newly skipped" : "otherwise changed";
}

function compareCases(older: Run, newer: Run): Pick<RunComparison, "changes" | "unchanged"> {
  const unmatched = new Map<string, CaseResult>();
  for (const result of older.cases) unmatched.set(result.id, result);
  const failing = new Set(newer.cases.filter(isFailure).map(({ id }) => id));
  const changes: Change[] = [];
  for (const after of newer.cases) {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    let kind = changeKind(before, after);
    // The regression is its base's, and is not counted again for each entry point.
    if (kind === "newly skipped" && after.base !== undefined && failing.has(after.base))
      kind = "otherwise changed";
    if (kind) changes.push({ kind, id: after.id, before, after });
  }
  const unchanged = newer.cases.length - changes.length;
  linkEdits(
    changes.filter(({ kind }) => kind === "added"),
    unmatched.values(),
  );
  for (const [id, before] of unmatched) changes.push({ kind: "removed", id, before });
  return { changes, unchanged };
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
      if (!match) return [];
      const warnings = (run.warnings ?? []).filter(
        ({ code }) => !match.warnings?.some((old) => old.code === code),
      );
      const before = oldLabels.get(match) ?? "";
      return [{ before, after, ...compareCases(match, run), ...(warnings.length > 0 && { warnings }) }];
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
