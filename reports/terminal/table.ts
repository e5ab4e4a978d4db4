import { oneLine } from "../inert.js";
import { countStandings, STANDINGS, type Standing } from "../outcome.js";
import type { CaseResult } from "../results.js";
import { byArea } from "../score.js";
import { formatCount } from "../wording.js";
import type { Palette } from "./palette.js";

const COLUMN_COLORS: Record<Standing, keyof Palette> = {
  pass: "green",
  fail: "red",
  error: "red",
  skip: "yellow",
  erratum: "cyan",
  baselined: "yellow",
  unscored: "yellow",
};

/** The columns of a table of these cases: the five verdicts, and the other two where they apply. */
export function standingColumns(cases: readonly CaseResult[]): Standing[] {
  const totals = countStandings(cases);
  return STANDINGS.filter(
    (standing) => totals[standing] > 0 || (standing !== "baselined" && standing !== "unscored"),
  );
}

/** Verdicts by folder, with totals. */
export function folderTable(cases: readonly CaseResult[], paint: Palette): string[] {
  const columns = standingColumns(cases);
  const areas = byArea(cases).map(([area, members]) => ({ label: oneLine(area, 60), members }));
  const labelWidth = areas.reduce((width, { label }) => Math.max(width, label.length), "folder".length);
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
    paint.dim("folder".padEnd(labelWidth) + columns.map((column) => pad(column, column)).join("")),
    ...areas.map(({ label, members }) => label.padEnd(labelWidth) + cells(members)),
    paint.bold("total".padEnd(labelWidth)) + cells(cases),
  ];
}
