import { runLabels } from "../analysis/labels.js";
import { describeStandings, hasSurprises, whyIncomplete } from "../analysis/outcome.js";
import { describeDeepOffers } from "../analysis/overview.js";
import { profileOf, type Profile } from "../analysis/profile.js";
import { describeScore } from "../analysis/score.js";
import { oneLine } from "../common/inert.js";
import { countOf } from "../common/wording.js";
import type { Results, Run } from "../format/results.js";
import { changedEffectNotes, failureSections, writerSections } from "./causes.js";
import { entryTable, interopTable, sizeSections } from "./deep.js";
import { indent, styleOf, type Style, type TerminalOptions } from "./lines.js";
import {
  noticeNotes,
  problemNotes,
  skipNotes,
  staleBaselineNotes,
  staleErrataNotes,
  warningNotes,
} from "./notes.js";
import { effectTable, faultsLine, rulesLines } from "./overview.js";
import { folderTable } from "./table.js";

export type { TerminalOptions };

interface Subject {
  run: Run;
  label: string;
  profile: Profile;
}

function paragraph(lines: readonly string[]): string[] {
  return lines.length > 0 ? ["", ...indent(lines)] : [];
}

function runLines(results: Results, { run, label, profile }: Subject, style: Style): string[] {
  const lines = [
    ...paragraph(effectTable(profile.faults, style)),
    ...paragraph(rulesLines(profile.rules)),
    ...failureSections(results, run, style),
    ...paragraph(folderTable(run.cases, style.paint)),
    ...skipNotes(run, style),
    ...entryTable(run, style),
    ...sizeSections(profile.families, style),
    ...changedEffectNotes(run, style),
    ...staleBaselineNotes(run, style),
    ...warningNotes(run, style),
  ];
  return lines.length > 0 ? ["", style.paint.bold(label), ...lines] : [];
}

function conclusion({ run, label, profile }: Subject, { paint }: Style): string[] {
  const { staleBaseline = [], warnings = [] } = run;
  const totals = [
    describeStandings(run.cases),
    staleBaseline.length > 0 &&
      countOf(staleBaseline.length, "stale baseline entry", "stale baseline entries"),
    warnings.length > 0 && countOf(warnings.length, "warning"),
  ];
  const incomplete = whyIncomplete(run);
  const tint = hasSurprises(run) || incomplete ? paint.red : warnings.length > 0 ? paint.yellow : paint.green;
  return [
    `${paint.bold(label)}: ${tint(totals.filter(Boolean).join("; "))}`,
    ...indent([
      ...(incomplete ? [paint.red(`Incomplete: ${oneLine(incomplete)}.`)] : []),
      ...faultsLine(profile.faults),
      ...rulesLines(profile.rules),
      ...profile.scores.map(({ label: name, score }) => `${name}: ${describeScore(score)}`),
    ]),
  ];
}

function deepOffer({ run, label }: Subject, isAlone: boolean, { paint }: Style): string[] {
  const offer = whyIncomplete(run) ? undefined : describeDeepOffers(run);
  return offer ? [paint.dim(oneLine(isAlone ? offer : `${label}: ${offer}`, 400))] : [];
}

/** The report for a terminal. It ends with the totals, which are what stays on the screen. */
export function renderTerminal(results: Results, options: TerminalOptions): string {
  const style = styleOf(options);
  const labels = runLabels(results.runs);
  const subjects = results.runs.map((run, index) => ({
    run,
    label: oneLine(labels[index] ?? "", 200),
    profile: profileOf(results, run),
  }));
  const problems = results.problems?.length ?? 0;
  const lines = [
    ...subjects.flatMap((subject) => runLines(results, subject, style)),
    ...writerSections(results, style),
    ...interopTable(results, style),
    ...staleErrataNotes(results, style),
    ...noticeNotes(results, style),
    ...problemNotes(results, style),
    "",
    ...subjects.flatMap((subject) => conclusion(subject, style)),
    ...(problems > 0 ? [style.paint.red(`${countOf(problems, "malformed test")} did not run.`)] : []),
    ...subjects.flatMap((subject) => deepOffer(subject, subjects.length === 1, style)),
  ];
  return `${lines.slice(1).join("\n")}\n`;
}
