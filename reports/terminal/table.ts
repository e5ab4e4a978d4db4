import { oneLine } from "../common/inert.js";
import { countStandings, STANDINGS, type Standing } from "../analysis/outcome.js";
import type { CaseResult } from "../format/results.js";
import {
  byArea,
  divisionsOf,
  isAttempted,
  plainCases,
  scoreOf,
  withoutUntriedDraft,
} from "../analysis/score.js";
import { formatCount } from "../common/wording.js";
import type { Palette } from "./palette.js";

const COLUMN_COLORS: Record<Standing, keyof Palette> = {
  pass: "green",
  fail: "red",
  error: "red",
  skip: "yellow",
  erratum: "cyan",
  baselined: "yellow",
  unscored: "yellow",
  "writer's": "yellow",
};

const VERDICTS = 5;

/** The columns of a table of these cases: the five verdicts, and the other standings where they apply. */
export function standingColumns(cases: readonly CaseResult[]): Standing[] {
  const totals = countStandings(cases);
  return STANDINGS.filter((standing, index) => index < VERDICTS || totals[standing] > 0);
}

export function tabledCases(cases: readonly CaseResult[]): readonly CaseResult[] {
  return withoutUntriedDraft(plainCases(cases));
}

export interface TableRow {
  label: string;
  isFolder: boolean;
  members: readonly CaseResult[];
}

/** A row for each part that has a score, and under reading that was attempted, one for each folder. */
export function tableRows(cases: readonly CaseResult[]): TableRow[] {
  return divisionsOf(cases).flatMap(({ label, activity, cases: members }) => {
    const areas = activity === "reading" && isAttempted(scoreOf(members)) ? byArea(members) : [];
    return [
      { label, isFolder: false, members },
      ...areas.map(([area, inArea]) => ({ label: area, isFolder: true, members: inArea })),
    ];
  });
}

/** Verdicts by version and folder, with totals. */
export function folderTable(all: readonly CaseResult[], paint: Palette): string[] {
  const cases = tabledCases(all);
  if (cases.length === 0) return [];
  const columns = standingColumns(cases);
  const rows = tableRows(cases).map((row) => ({
    ...row,
    label: (row.isFolder ? "  " : "") + oneLine(row.label, 60),
  }));
  const labelWidth = rows.reduce((width, { label }) => Math.max(width, label.length), "total".length);
  const pad = (text: string, column: Standing): string => text.padStart(Math.max(column.length, 6) + 2);
  const cells = (members: readonly CaseResult[]): string => {
    const counts = countStandings(members);
    const cell = (column: Standing): string =>
      counts[column] === 0
        ? paint.dim(pad("-", column))
        : paint[COLUMN_COLORS[column]](pad(formatCount(counts[column]), column));
    return columns.map(cell).join("");
  };
  return [
    paint.dim("".padEnd(labelWidth) + columns.map((column) => pad(column, column)).join("")),
    ...rows.map(
      ({ label, isFolder, members }) =>
        (isFolder ? String : paint.bold)(label.padEnd(labelWidth)) + cells(members),
    ),
    paint.bold("total".padEnd(labelWidth)) + cells(cases),
  ];
}
