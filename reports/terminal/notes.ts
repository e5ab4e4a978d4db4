import { plainCases, withoutUntriedDraft } from "../analysis/score.js";
import { groupBy, largestFirst } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import type { CaseResult, Problem, Results, Run, Warning } from "../format/results.js";
import { countOf, formatCount } from "../common/wording.js";
import { firstLines, indent, labelled, textBlock, wrapped, type Style } from "./lines.js";

export function section(
  heading: string,
  lines: string[],
  limit: number,
  noun: string,
  style: Style,
): string[] {
  if (lines.length === 0) return [];
  return ["", heading, ...indent(firstLines(lines, style.verbose ? Infinity : limit, style, noun))];
}

/** The reasons for which plain cases were skipped, the commonest first. The skips of derived cases count neither way. */
export function skipReasons(cases: readonly CaseResult[]): [reason: string, CaseResult[]][] {
  const skipped = withoutUntriedDraft(plainCases(cases)).filter(({ verdict }) => verdict === "skip");
  return largestFirst(groupBy(skipped, ({ reason }) => reason ?? "no reason given"));
}

export function skipNotes({ cases }: Run, style: Style): string[] {
  const lines = skipReasons(cases).map(
    ([reason, { length }]) => `${formatCount(length).padStart(6)}  ${oneLine(reason, style.maxWidth)}`,
  );
  return section(style.paint.yellow("Skipped"), lines, 5, "reason", style);
}

export function staleBaselineNotes({ staleBaseline = [] }: Run, style: Style): string[] {
  const count = countOf(staleBaseline.length, "stale baseline entry", "stale baseline entries");
  const heading = `${style.paint.red(count)}: no longer failing, or matching no case. --update-baseline rewrites the file.`;
  const entries = staleBaseline.map((entry) => oneLine(entry));
  return section(heading, entries, 20, "line", style);
}

export function staleErrataNotes({ errata = [] }: Results, style: Style): string[] {
  const stale = errata.filter((erratum) => erratum.stale);
  const count = countOf(stale.length, "stale erratum", "stale errata");
  const heading = `${style.paint.yellow(count)}: a covered case has changed or gone. A changed case ran as written.`;
  const entries = stale.map(({ id, title }) => oneLine(`${id}: ${title}`, style.maxWidth));
  return section(heading, entries, 10, "line", style);
}

function problemLines({ file, line, column, code, message, excerpt }: Problem, style: Style): string[] {
  const { paint } = style;
  const place = paint.cyan(oneLine(`${file}:${line}:${column}`));
  const heading = `${place}: ${oneLine(message, 2000)} ${paint.dim(`[${oneLine(code)}]`)}`;
  return [heading, ...indent(excerpt ? textBlock(excerpt, { ...style, maxWidth: 4000 }) : [])];
}

export function problemNotes({ problems = [] }: Results, style: Style): string[] {
  const lines = problems.flatMap((problem) => problemLines(problem, style));
  return section(style.paint.red(countOf(problems.length, "malformed test")), lines, 150, "line", style);
}

/** The end of standard error is what says why a process died. */
export function warningLines({ code, message, stderr }: Warning, style: Style): string[] {
  const [first = "", ...rest] = textBlock(message, { ...style, maxWidth: 2000 });
  const tail = stderr?.trimEnd().split("\n").slice(-Math.max(style.maxLines, 40)).join("\n");
  return [
    `${first} ${style.paint.dim(`[${oneLine(code, 80)}]`)}`,
    ...indent(rest),
    ...indent(
      tail ? labelled("standard error", textBlock(tail, { ...style, maxLines: Infinity }), style) : [],
    ),
  ];
}

export function warningNotes({ warnings = [], strict }: Run, style: Style): string[] {
  const count = style.paint[strict ? "red" : "yellow"](countOf(warnings.length, "warning"));
  const heading = `${count}: ${strict ? "under --strict, a warning fails the run" : "--strict would fail the run"}`;
  return section(
    heading,
    warnings.flatMap((warning) => warningLines(warning, style)),
    200,
    "line",
    style,
  );
}

export function noticeNotes({ notices = [] }: Results, style: Style): string[] {
  return section(style.paint.yellow("About this suite"), notices.flatMap(wrapped), 60, "line", style);
}
