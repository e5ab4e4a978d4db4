import { faultsOf, sizeOfFault } from "../analysis/faults.js";
import { writersFailures } from "../analysis/interop.js";
import { runLabels } from "../analysis/labels.js";
import { exitStatus, whyIncomplete } from "../analysis/outcome.js";
import { describeDeepOffers } from "../analysis/overview.js";
import { profileOf } from "../analysis/profile.js";
import { safeLink } from "../analysis/rules.js";
import { SCORE_RULE } from "../analysis/score.js";
import { groupBy } from "../common/group-by.js";
import { code, collapsed, fenced } from "../common/markdown.js";
import { countOf } from "../common/wording.js";
import { isUnexpected, ruleOf, type CaseResult, type Results, type Run } from "../format/results.js";
import { changedEffectNotes, spreadLines, worstFaults } from "../terminal/causes.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";
import {
  noticeNotes,
  problemNotes,
  staleBaselineNotes,
  staleErrataNotes,
  warningNotes,
} from "../terminal/notes.js";
import { interopTable, overviewTable, runTables, scoreTable, type Subject } from "./tables.js";

/** GitHub drops a step's summary that is over 1 MiB. */
const MAX_BYTES = 1_000_000;
const MAX_FAULTS = 15;
const STYLE = styleOf({ color: false, verbose: false });
const HEADLINES = ["All is as expected.", "**Some results were not as expected.**", "**The run is broken.**"];

function faultBlocks(results: Results, runOf: (result: CaseResult) => Run, failures: CaseResult[]): string[] {
  if (failures.length === 0) return [];
  const faults = faultsOf(results, failures);
  const shown = worstFaults(faults, MAX_FAULTS);
  const blocks = faults
    .filter((fault) => shown.has(fault))
    .map((fault) => {
      const { title, example, effect } = fault;
      const lines = [...spreadLines(fault, STYLE), ...failureLines(results, runOf(example), example, STYLE)];
      const link = safeLink(ruleOf(results, example.rules?.[0])?.link ?? "");
      const summary = `${effect ? `${effect}, ` : ""}${sizeOfFault(fault)}: ${code(title, 160)}`;
      return collapsed(summary, fenced(lines) + (link ? `\n\nThe rule: ${link}` : ""));
    });
  const rest = faults.length > shown.size ? [`… ${countOf(faults.length - shown.size, "more cause")}`] : [];
  return [
    `${countOf(failures.length, "failure")}, ${countOf(faults.length, "likely cause")}:`,
    ...blocks,
    ...rest,
  ];
}

function notes(lines: string[]): string[] {
  return lines.length > 0 ? [fenced(lines.slice(1))] : [];
}

function runBlocks(results: Results, subject: Subject): string[] {
  const { run, label } = subject;
  const incomplete = whyIncomplete(run);
  const offer = describeDeepOffers(run);
  const failures = run.cases.filter((result) => isUnexpected(result) && result.blame !== "writer");
  return [
    `### ${code(label, 100)}`,
    ...(incomplete ? [`**Incomplete:** ${code(incomplete, 2000)}`] : []),
    ...[warningNotes, changedEffectNotes, staleBaselineNotes].flatMap((lines) => notes(lines(run, STYLE))),
    ...faultBlocks(results, () => run, failures),
    ...runTables(subject),
    ...(offer ? [code(offer, 400)] : []),
  ];
}

function writerBlocks(results: Results): string[] {
  const failures = writersFailures(results.runs, isUnexpected);
  return [...groupBy(failures.keys(), ({ via }) => via?.from ?? "unnamed")].flatMap(([from, members]) => [
    `### ${code(from, 100)}, as a writer`,
    ...faultBlocks(results, (result) => failures.get(result) as Run, members),
  ]);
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
  const subjects = results.runs.map((run, index) => ({
    run,
    label: labels[index] ?? "",
    profile: profileOf(results, run),
  }));
  const warnings = results.runs.reduce((sum, run) => sum + (run.warnings?.length ?? 0), 0);
  const blocks = [
    "## Ion conformance",
    HEADLINES[exitStatus(results)] + (warnings > 0 ? ` **See ${countOf(warnings, "warning")} below.**` : ""),
    overviewTable(subjects),
    scoreTable(subjects),
    SCORE_RULE,
    ...[problemNotes, noticeNotes, staleErrataNotes].flatMap((lines) => notes(lines(results, STYLE))),
    ...interopTable(subjects),
    ...subjects.flatMap((subject) => runBlocks(results, subject)),
    ...writerBlocks(results),
  ];
  return `${withinBudget(blocks).join("\n\n")}\n`;
}
