import { oneLine } from "../common/inert.js";
import { runLabels } from "../analysis/labels.js";
import { describeStandings, hasSurprises, whyIncomplete } from "../analysis/outcome.js";
import type { Results, Run } from "../format/results.js";
import { byIonVersion, describeScore, divisionsOf, isAttempted, scoreOf } from "../analysis/score.js";
import { failureSections } from "./causes.js";
import { indent, styleOf, type Style, type TerminalOptions } from "./lines.js";
import { problemNotes, skipNotes, staleBaselineNotes, staleErrataNotes } from "./notes.js";
import { folderTable } from "./table.js";
import { countOf } from "../common/wording.js";

export type { TerminalOptions };

function runLines(results: Results, run: Run, label: string, style: Style): string[] {
  return [
    "",
    style.paint.bold(label),
    "",
    ...indent(folderTable(run.cases, style.paint)),
    ...skipNotes(run, style),
    ...failureSections(results, run, style),
    ...staleBaselineNotes(run, style),
  ];
}

function scoreLines(run: Run): string[] {
  return byIonVersion(run.cases).flatMap(([version, all]) => {
    const parts = isAttempted(scoreOf(all)) ? divisionsOf(all) : [{ label: version, cases: all }];
    return parts.map(({ label, cases }) => `${label}: ${describeScore(scoreOf(cases))}`);
  });
}

function conclusion(run: Run, label: string, { paint }: Style): string[] {
  const stale = run.staleBaseline?.length ?? 0;
  const staleNote = stale > 0 ? `; ${countOf(stale, "stale baseline entry", "stale baseline entries")}` : "";
  const incomplete = whyIncomplete(run);
  const tint = hasSurprises(run) || incomplete ? paint.red : paint.green;
  const scores = scoreLines(run);
  return [
    `${paint.bold(label)}: ${tint(describeStandings(run.cases) + staleNote)}`,
    ...indent(incomplete ? [paint.red(`Incomplete: ${oneLine(incomplete)}.`), ...scores] : scores),
  ];
}

/** The report for a terminal. It ends with the totals, which are what stays on the screen. */
export function renderTerminal(results: Results, options: TerminalOptions): string {
  const style = styleOf(options);
  const labels = runLabels(results.runs).map((label) => oneLine(label, 200));
  const problems = results.problems?.length ?? 0;
  const lines = [
    ...results.runs.flatMap((run, index) => runLines(results, run, labels[index] ?? "", style)),
    ...staleErrataNotes(results, style),
    ...problemNotes(results, style),
    "",
    ...results.runs.flatMap((run, index) => conclusion(run, labels[index] ?? "", style)),
    ...(problems > 0 ? [style.paint.red(`${countOf(problems, "malformed test")} did not run.`)] : []),
  ];
  return `${lines.slice(1).join("\n")}\n`;
}
