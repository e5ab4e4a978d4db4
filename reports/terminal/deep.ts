import { entryScores } from "../analysis/entry-points.js";
import { describeTrip, INTEROP_RULE, interopMatrix, readersIn } from "../analysis/interop.js";
import { numberRepeats } from "../analysis/labels.js";
import { isAttempted, percentage } from "../analysis/score.js";
import { describeFamily, failingFamilies, topicOf, type Family } from "../analysis/sizes.js";
import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { formatCount, listSome } from "../common/wording.js";
import type { Results, Run } from "../format/results.js";
import { grid, type Cell } from "./grid.js";
import { indent, wrapped, type Style } from "./lines.js";
import { section } from "./notes.js";

const MAX_FAMILIES = 12;

function headings(texts: string[], { paint }: Style): Cell[] {
  return texts.map((text) => [text, paint.dim]);
}

export function entryTable({ cases }: Run, style: Style): string[] {
  const { green, red, dim } = style.paint;
  const count = (number: number, paint: typeof red): Cell =>
    number > 0 ? [formatCount(number), paint] : ["-", dim];
  const rows = entryScores(cases).map(({ label, score }): Cell[] => [
    oneLine(label, 60),
    isAttempted(score) ? [percentage(score), score.pass === score.total ? green : red] : ["-", dim],
    count(score.pass, green),
    count(score.fail, red),
    count(score.error, red),
    count(score.skip, dim),
  ]);
  if (rows.length === 0) return [];
  const table = grid([headings(["", "score", "pass", "fail", "error", "not judged"], style), ...rows], "lr");
  return ["", style.paint.bold("Entry points"), ...indent(table)];
}

function familyLine(family: Family, { paint }: Style): string {
  const { name, next } = family;
  const through = next ? paint.dim(` (${oneLine(listSome(next.entryPoints, 3), 200)})`) : "";
  return `${oneLine(name, 100)}: ${oneLine(describeFamily(family), 200)}${through}`;
}

export function sizeSections(families: readonly Family[], style: Style): string[] {
  if (families.length === 0) return [];
  const { paint, verbose } = style;
  const rows = Array.from(groupBy(families, topicOf), ([topic, members]): Cell[] => {
    const sound = members.filter(({ next }) => !next).length;
    return [
      oneLine(topic, 60),
      [
        `${formatCount(sound)} of ${formatCount(members.length)}`,
        sound === members.length ? paint.green : paint.red,
      ],
    ];
  });
  const listed = [...failingFamilies(families), ...families.filter(({ next }) => verbose && !next)];
  return [
    "",
    `${paint.bold("Large documents")} ${paint.dim("(the specification sets no sizes)")}`,
    ...indent(grid([headings(["", "families held at every size"], style), ...rows], "lr")),
    ...section(
      paint.bold("Sizes held"),
      listed.map((family) => familyLine(family, style)),
      MAX_FAMILIES,
      "line",
      style,
    ),
  ];
}

/** Writers against readers. */
export function interopTable({ runs }: Results, style: Style): string[] {
  const matrix = interopMatrix(runs);
  if (matrix.length === 0) return [];
  const { paint } = style;
  const readers = readersIn(matrix);
  const names = numberRepeats(runs.map(({ implementation }) => implementation.name));
  const rows = matrix.map(({ from, writer, trips }): Cell[] => [
    oneLine(`${from} ${writer}`, 70),
    ...readers.map((index): Cell => {
      const trip = trips[index];
      return trip
        ? [describeTrip(trip), trip.reader ? paint.red : trip.writer ? paint.yellow : paint.green]
        : ["-", paint.dim];
    }),
  ]);
  const top = headings(["", ...readers.map((index) => oneLine(names[index] ?? "", 30))], style);
  return [
    "",
    paint.bold("Interoperation"),
    ...indent([...grid([top, ...rows], "lr"), "", ...wrapped(INTEROP_RULE).map(paint.dim)]),
  ];
}
