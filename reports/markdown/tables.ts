import { EFFECT_WORDS } from "../analysis/effects.js";
import { entryScores } from "../analysis/entry-points.js";
import { describeTrip, INTEROP_RULE, interopMatrix, readersIn } from "../analysis/interop.js";
import { countStandings, describeStandings, whyIncomplete } from "../analysis/outcome.js";
import { countByEffect } from "../analysis/overview.js";
import type { Profile } from "../analysis/profile.js";
import { describeRulesKept } from "../analysis/rules.js";
import { describeScore } from "../analysis/score.js";
import { describeFamily, failingFamilies } from "../analysis/sizes.js";
import { code, collapsed, prose, table } from "../common/markdown.js";
import { countOf, formatCount, listSome } from "../common/wording.js";
import { EFFECTS, type Run } from "../format/results.js";
import { skipReasons } from "../terminal/notes.js";
import { standingColumns, tabledCases, tableRows } from "../terminal/table.js";

export interface Subject {
  run: Run;
  label: string;
  profile: Profile;
}

function firstRows(headings: string[], rows: string[][], limit: number, alignment: "left" | "right"): string {
  const rest = rows.length > limit ? `\n\n… ${countOf(rows.length - limit, "more row")}` : "";
  return table(headings, rows.slice(0, limit), alignment) + rest;
}

/** Faults by effect, and rules kept. */
export function overviewTable(subjects: readonly Subject[]): string {
  const columns = (
    [
      ["plain", "Rules kept"],
      ["deep", "Rules kept in derived cases too"],
    ] as const
  ).filter(([key]) => subjects.some(({ profile }) => profile.rules[key]));
  const rows = subjects.map(({ label, profile: { faults, rules } }) => [
    code(label, 100),
    ...countByEffect(faults).map((count) => (count.faults > 0 ? countOf(count.faults, "fault") : "none")),
    ...columns.map(([key]) => (rules[key] ? describeRulesKept(rules[key]) : "")),
  ]);
  const effects = EFFECTS.map((effect) => EFFECT_WORDS[effect].heading);
  return table(["Implementation", ...effects, ...columns.map(([, heading]) => heading)], rows, "left");
}

export function scoreTable(subjects: readonly Subject[]): string {
  const all = [...new Set(subjects.flatMap(({ profile }) => profile.scores.map(({ label }) => label)))];
  // A version that one run skipped whole is said once, in the first column that the others have for it.
  const firstPart = (label: string): string =>
    all.includes(`${label} reading`) ? `${label} reading` : label;
  const headings = all
    .filter((label) => firstPart(label) === label)
    .sort((left, right) => Number(right.startsWith("Ion")) - Number(left.startsWith("Ion")));
  const rows = subjects.map(({ run, label, profile }) => {
    const scores = new Map(
      profile.scores.map(({ label: name, score }) => [firstPart(name), prose(describeScore(score))]),
    );
    const cases = describeStandings(run.cases) + (whyIncomplete(run) ? " (**incomplete**)" : "");
    return [code(label, 100), ...headings.map((heading) => scores.get(heading) ?? ""), cases];
  });
  return table(["Implementation", ...headings, "Cases"], rows, "left");
}

export function interopTable(subjects: readonly Subject[]): string[] {
  const matrix = interopMatrix(subjects.map(({ run }) => run));
  if (matrix.length === 0) return [];
  const readers = readersIn(matrix);
  const rows = matrix.map(({ from, writer, trips }) => [
    `${code(from, 100)} ${code(writer, 100)}`,
    ...readers.map((index) => {
      const trip = trips[index];
      return !trip ? "" : trip.writer + trip.reader > 0 ? `**${describeTrip(trip)}**` : describeTrip(trip);
    }),
  ]);
  const headings = ["Writer", ...readers.map((index) => code(subjects[index]?.label ?? "", 100))];
  return ["### Interoperation", table(headings, rows, "right"), INTEROP_RULE];
}

function folderTable({ run }: Subject): string | false {
  const cases = tabledCases(run.cases);
  const columns = standingColumns(cases);
  const rows = tableRows(cases).map(({ label, isFolder, members }) => {
    const counts = countStandings(members);
    return [
      isFolder ? code(label, 100) : `**${label}**`,
      ...columns.map((column) => (counts[column] ? formatCount(counts[column]) : "")),
    ];
  });
  return rows.length > 0 && collapsed("By folder", table(["Folder", ...columns], rows, "right"));
}

function skipTable({ run }: Subject): string | false {
  const rows = skipReasons(run.cases).map(([reason, { length }]) => [code(reason, 200), formatCount(length)]);
  return (
    rows.length > 0 && collapsed("Why cases were skipped", firstRows(["Reason", "Cases"], rows, 20, "right"))
  );
}

function entryTable({ run }: Subject): string | false {
  const rows = entryScores(run.cases).map(({ label, score }) => [
    code(label, 100),
    prose(describeScore(score)),
  ]);
  return rows.length > 0 && collapsed("By entry point", table(["Entry point", "Score"], rows, "left"));
}

function sizeTable({ profile: { families } }: Subject): string | false {
  const rows = failingFamilies(families).map((family) => [
    code(family.name, 100),
    code(describeFamily(family), 200),
    code(listSome(family.next.entryPoints, 3), 200),
  ]);
  const summary = `Large documents: ${formatCount(families.length - rows.length)} of ${countOf(families.length, "family", "families")} held at every size`;
  if (rows.length === 0) return families.length > 0 && `${summary}.`;
  return collapsed(summary, firstRows(["Family", "Sizes", "Through"], rows, 100, "left"));
}

/** The tables of one run, each folded away. */
export function runTables(subject: Subject): string[] {
  return [folderTable, skipTable, entryTable, sizeTable].flatMap((build) => build(subject) || []);
}
