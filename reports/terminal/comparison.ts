import {
  CHANGE_KINDS,
  isRegression,
  type Change,
  type ChangeKind,
  type Comparison,
  type RunComparison,
} from "../analysis/compare.js";
import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { isFailure, type CaseResult } from "../format/results.js";
import { firstLines, indent, styleOf, type Style, type TerminalOptions } from "./lines.js";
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
  return `${result.verdict}${result.unscored ? " (unscored)" : ""}${reason}`;
}

function changeEntry({ id, before, after }: Change, style: Style): string {
  const { dim } = style.paint;
  const was = before ? `\n      ${dim("was")} ${outcome(before, style)}` : "";
  const now = after ? `\n      ${dim("now")} ${outcome(after, style)}` : "";
  return oneLine(id) + was + now;
}

/** Only the first few are shown, so a pass that was lost comes before a skip that now fails. */
function worstFirst(changes: readonly Change[]): Change[] {
  const rank = ({ before, after }: Change): number =>
    (after && isFailure(after) ? 0 : 2) + (before?.verdict === "pass" ? 0 : 1);
  return changes.toSorted((left, right) => rank(left) - rank(right));
}

function runLines({ before, after, changes, unchanged }: RunComparison, style: Style): string[] {
  const { paint } = style;
  const groups = groupBy(changes, ({ kind }) => kind);
  const kinds = CHANGE_KINDS.flatMap((kind) =>
    groups.has(kind) ? [{ kind, members: groups.get(kind) ?? [] }] : [],
  );
  const sections = kinds.flatMap(({ kind, members }) => {
    const entries = worstFirst(members).map((change) => changeEntry(change, style));
    const shown = firstLines(entries, style.verbose ? Infinity : MAX_CASES, style, "case");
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
    `  ${[...totals, `${formatCount(unchanged)} unchanged`].join(", ")}`,
    "",
  ];
}

/** A comparison for a terminal. */
export function renderComparison(
  { runs, onlyBefore, onlyAfter, gaps }: Comparison,
  options: TerminalOptions,
): string {
  const style = styleOf(options);
  const { red, green, yellow } = style.paint;
  const regressions = runs.flatMap(({ changes }) => changes.filter(isRegression)).length;
  const clear = gaps.length > 0 ? "No regressions among the cases compared." : green("No regressions.");
  const lines = [
    ...runs.flatMap((run) => runLines(run, style)),
    ...onlyBefore.map((label) => yellow(`Only in the old results: ${oneLine(label, 200)}`)),
    ...onlyAfter.map((label) => yellow(`Only in the new results: ${oneLine(label, 200)}`)),
    ...gaps.map((gap) => red(`Incomplete: ${oneLine(gap, 400)}.`)),
    regressions > 0 ? red(`${countOf(regressions, "regression")}.`) : clear,
  ];
  return `${lines.join("\n")}\n`;
}
