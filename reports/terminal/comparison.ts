import {
  CHANGE_KINDS,
  changedEffect,
  isRegression,
  type Change,
  type ChangeKind,
  type Comparison,
  type RunComparison,
} from "../analysis/compare.js";
import { effectOf } from "../analysis/effects.js";
import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { isFailure, type CaseResult } from "../format/results.js";
import { indent, styleOf, type Style, type TerminalOptions } from "./lines.js";
import type { Palette } from "./palette.js";
import { countOf, formatCount } from "../common/wording.js";

const MAX_CASES = 15;
const KIND_COLORS: Record<ChangeKind, keyof Palette> = {
  "newly failing": "red",
  "newly skipped": "red",
  "failing differently": "yellow",
  "newly passing": "green",
  "otherwise changed": "yellow",
  added: "cyan",
  removed: "cyan",
};

function outcome(result: CaseResult, { maxWidth }: Style): string {
  const reason = result.verdict !== "pass" && result.reason ? `: ${oneLine(result.reason, maxWidth)}` : "";
  const notes = [effectOf(result), result.unscored && "unscored"].filter(Boolean).join(", ");
  return `${result.verdict}${notes && ` (${notes})`}${reason}`;
}

function changeEntry({ id, before, after, replaces }: Change, style: Style): string {
  const { dim } = style.paint;
  const was = before ? `\n      ${dim("was")} ${outcome(before, style)}` : "";
  const now = after ? `\n      ${dim("now")} ${outcome(after, style)}` : "";
  const unedited = replaces ? `\n      ${dim("before the test was edited")} ${outcome(replaces, style)}` : "";
  return oneLine(id) + was + unedited + now;
}

/** Only the first few are shown, so a pass that was lost comes before a skip that now fails. */
function worstFirst(changes: readonly Change[]): Change[] {
  const rank = (change: Change): number =>
    (isRegression(change) ? 0 : 4) +
    (change.after && isFailure(change.after) ? 0 : 2) +
    (change.before?.verdict === "pass" ? 0 : 1);
  return [...groupBy(changes, rank)]
    .sort(([left], [right]) => left - right)
    .flatMap(([, members]) => members);
}

function runLines(
  { before, after, changes, unchanged, warnings = [] }: RunComparison,
  style: Style,
): string[] {
  const { paint } = style;
  const groups = groupBy(changes, ({ kind }) => kind);
  const kinds = CHANGE_KINDS.flatMap((kind) =>
    groups.has(kind) ? [{ kind, members: groups.get(kind) ?? [] }] : [],
  );
  const sections = kinds.flatMap(({ kind, members }) => {
    const limit = style.verbose || members.length <= MAX_CASES + 1 ? Infinity : MAX_CASES;
    const shown = worstFirst(members)
      .slice(0, limit)
      .map((change) => changeEntry(change, style));
    if (shown.length < members.length)
      shown.push(paint.dim(`… ${countOf(members.length - shown.length, "more case")}`));
    return [
      "",
      `  ${paint[KIND_COLORS[kind]](`${kind} (${formatCount(members.length)})`)}`,
      ...indent(shown, 4),
    ];
  });
  const totals = kinds.map(({ kind, members }) => {
    const failures =
      kind === "added" ? members.filter((change) => change.after && isFailure(change.after)).length : 0;
    return `${formatCount(members.length)} ${kind}${failures > 0 ? ` (${formatCount(failures)} failing)` : ""}`;
  });
  return [
    paint.bold(oneLine(before === after ? after : `${before} → ${after}`, 400)),
    ...sections,
    "",
    ...warnings.map(({ message }) => paint.yellow(`  New warning: ${oneLine(message, style.maxWidth * 2)}`)),
    `  ${[...totals, `${formatCount(unchanged)} unchanged`].join(", ")}`,
    "",
  ];
}

/** The line that stays on the screen. It says "No regressions." only when there is nothing else to say. */
function lastLine({ runs, onlyBefore, gaps }: Comparison, { paint }: Style): string {
  const changes = runs.flatMap((run) => run.changes);
  const regressions = changes.filter(isRegression);
  const others = changes.filter((change) => !isRegression(change));
  const fails = (result: CaseResult | undefined): boolean =>
    !!result && isFailure(result) && !result.unscored;
  const count = (matches: (change: Change) => boolean): number => others.filter(matches).length;
  const phrases = (all: [number, one: string, many: string][]): string =>
    all.flatMap(([number, one, many]) => (number > 0 ? [countOf(number, one, many)] : [])).join(", ");
  const caveats = phrases([
    [count(({ kind, after }) => kind === "added" && fails(after)), "added case fails", "added cases fail"],
    [count(({ kind }) => kind === "failing differently"), "case fails differently", "cases fail differently"],
    [
      count(({ before, after }) => fails(before) && after?.verdict === "skip"),
      "failure is now skipped",
      "failures are now skipped",
    ],
    [count(({ kind }) => kind === "removed"), "case was removed", "cases were removed"],
    [runs.flatMap((run) => run.warnings ?? []).length, "warning is new", "warnings are new"],
    [onlyBefore.length, "run is missing", "runs are missing"],
  ]);
  if (regressions.length > 0) {
    const kinds = phrases([
      [regressions.filter(({ kind }) => kind === "added").length, "in an edited test", "in edited tests"],
      [regressions.filter(changedEffect).length, "change of effect", "changes of effect"],
    ]);
    return paint.red(
      `${countOf(regressions.length, "regression")}${kinds && ` (${kinds})`}${caveats && `; ${caveats}`}.`,
    );
  }
  if (caveats) return paint.yellow(`${caveats}; nothing else got worse among the cases compared.`);
  return gaps.length > 0 ? "No regressions among the cases compared." : paint.green("No regressions.");
}

/** A comparison for a terminal. */
export function renderComparison(comparison: Comparison, options: TerminalOptions): string {
  const { runs, onlyBefore, onlyAfter, gaps } = comparison;
  const style = styleOf(options);
  const { red, yellow } = style.paint;
  const lines = [
    ...runs.flatMap((run) => runLines(run, style)),
    ...onlyBefore.map((label) => yellow(`Only in the old results: ${oneLine(label, 200)}`)),
    ...onlyAfter.map((label) => yellow(`Only in the new results: ${oneLine(label, 200)}`)),
    ...gaps.map((gap) => red(`Incomplete: ${oneLine(gap, 400)}.`)),
    lastLine(comparison, style),
  ];
  return `${lines.join("\n")}\n`;
}
