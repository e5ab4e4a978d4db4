import { groupByCause, sizeOf } from "../analysis/causes.js";
import { oneLine } from "../common/inert.js";
import { runLabels } from "../analysis/labels.js";
import { code, collapsed, fenced, prose, table } from "./syntax.js";
import { countStandings, describeStandings, exitStatus, whyIncomplete } from "../analysis/outcome.js";
import { detailOf, isUnexpected, type Results, type Run } from "../format/results.js";
import { describeScore, divisionsOf, SCORE_RULE, scoreOf } from "../analysis/score.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";
import { problemNotes, skipReasons, staleBaselineNotes, staleErrataNotes } from "../terminal/notes.js";
import { standingColumns, tableRows } from "../terminal/table.js";
import { countOf, formatCount } from "../common/wording.js";

/** GitHub drops a step's summary that is over 1 MiB. */
const MAX_BYTES = 1_000_000;
const MAX_CAUSES = 15;
const STYLE = styleOf({ color: false, verbose: false });
const HEADLINES = ["All is as expected.", "**Some results were not as expected.**", "**The run is broken.**"];

function scoreTable(runs: readonly Run[], labels: readonly string[]): string {
  const divisions = divisionsOf(runs.flatMap((run) => run.cases)).map(({ label }) => label);
  const rows = runs.map((run, index) => {
    const groups = new Map(divisionsOf(run.cases).map(({ label, cases }) => [label, cases]));
    const scores = divisions.map((label) => prose(describeScore(scoreOf(groups.get(label) ?? []))));
    const cases = describeStandings(run.cases) + (run.incomplete ? " (**incomplete**)" : "");
    return [code(labels[index] ?? "", 100), ...scores, cases];
  });
  return table(["Implementation", ...divisions, "Cases"], rows, "left");
}

function folderTable({ cases }: Run): string {
  const columns = standingColumns(cases);
  const rows = tableRows(cases).map(({ label, isFolder, members }) => {
    const counts = countStandings(members);
    return [
      isFolder ? code(label, 100) : `**${label}**`,
      ...columns.map((column) => (counts[column] ? formatCount(counts[column]) : "")),
    ];
  });
  return collapsed("By folder", table(["Folder", ...columns], rows, "right"));
}

function skipTable({ cases }: Run): string[] {
  const reasons = skipReasons(cases);
  if (reasons.length === 0) return [];
  const rows = reasons.slice(0, 20).map(([reason, { length }]) => [code(reason, 200), formatCount(length)]);
  const rest =
    reasons.length > rows.length ? `\n\n… ${countOf(reasons.length - rows.length, "more reason")}` : "";
  return [collapsed("Why cases were skipped", table(["Reason", "Cases"], rows, "right") + rest)];
}

function causeBlocks(results: Results, run: Run): string[] {
  const failures = run.cases.filter(isUnexpected);
  if (failures.length === 0) return [];
  const causes = groupByCause(failures);
  const blocks = causes.slice(0, MAX_CAUSES).map((cause) => {
    const { title, example } = cause;
    const lines = failureLines(run, example, detailOf(results, example.id), STYLE);
    return collapsed(`${sizeOf(cause)}: ${code(title, 160)}`, fenced(lines));
  });
  const rest = causes.length > MAX_CAUSES ? [`… ${countOf(causes.length - MAX_CAUSES, "more cause")}`] : [];
  return [
    `${countOf(failures.length, "failure")}, ${countOf(causes.length, "likely cause")}:`,
    ...blocks,
    ...rest,
  ];
}

function notes(lines: string[]): string[] {
  return lines.length > 0 ? [fenced(lines.slice(1))] : [];
}

function runBlocks(results: Results, run: Run, label: string): string[] {
  const incomplete = whyIncomplete(run);
  return [
    `### ${code(label, 100)}`,
    ...(incomplete ? [`**Incomplete:** ${prose(oneLine(incomplete))}.`] : []),
    folderTable(run),
    ...skipTable(run),
    ...notes(staleBaselineNotes(run, STYLE)),
    ...causeBlocks(results, run),
  ];
}

/** Leaves out whole blocks, so that what remains is still well formed. */
function withinBudget(blocks: readonly string[]): string[] {
  const encoder = new TextEncoder();
  let room = MAX_BYTES;
  const kept = blocks.filter((block) => {
    const size = encoder.encode(block).length + 2;
    if (size > room) return false;
    room -= size;
    return true;
  });
  return kept.length < blocks.length ? [...kept, "Some of this summary was left out for size."] : kept;
}

/** GitHub-flavoured Markdown that fits a job summary. */
export function renderMarkdown(results: Results): string {
  const labels = runLabels(results.runs);
  const blocks = [
    "## Ion conformance",
    HEADLINES[exitStatus(results)] ?? "",
    scoreTable(results.runs, labels),
    SCORE_RULE,
    ...notes(problemNotes(results, STYLE)),
    ...notes(staleErrataNotes(results, STYLE)),
    ...results.runs.flatMap((run, index) => runBlocks(results, run, labels[index] ?? "")),
  ];
  return `${withinBudget(blocks).join("\n\n")}\n`;
}
