import { entryNameOf } from "../../../analysis/entry-points.js";
import { readersIn, type InteropRow } from "../../../analysis/interop.js";
import { groupBy } from "../../../common/group-by.js";
import { formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import { grid, quiet, type GridRow } from "./grid.js";
import { empty, heading, link } from "./parts.js";

function tripCell({ from, writer, trips }: InteropRow, column: Column): Child {
  const trip = trips[column.index];
  if (!trip) return undefined;
  const total = trip.pass + trip.writer + trip.reader;
  if (total === 0) return quiet("not judged");
  if (total === trip.pass) return h("span", { class: "good" }, `all ${formatCount(total)} survive`);
  const entry = entryNameOf({ kind: "interop", via: { from, writer } });
  const losses = (["writer", "reader"] as const).map((blame) => {
    const failures = link(
      { impl: column.label, entry, blame, verdict: "failing" },
      `${formatCount(trip[blame])} lost by the ${blame}`,
    );
    failures.className = `loss ${blame}`;
    return trip[blame] > 0 && failures;
  });
  return [losses, h("small", {}, `of ${formatCount(total)}`)];
}

/** Writers against readers. */
export function interopView({ interop, columns }: Report): Child {
  const readers = readersIn(interop).map((index) => columns[index] as Column);
  const rows = [...groupBy(interop, ({ from }) => from)].flatMap(([from, members]): GridRow[] => [
    { group: `Written by ${from}` },
    ...members.map((row) => ({ label: row.writer, cell: (column: Column) => tripCell(row, column) })),
  ]);
  return [
    heading(
      "Interoperation",
      "Which documents survive the trip from each writer (a row) to each reader (a column)",
    ),
    rows.length > 0
      ? grid("interop", "Writer", readers, rows)
      : empty("The interop command makes these cases."),
    h(
      "p",
      { class: "muted footnote" },
      "The reference's reading of the bytes decides whose fault a loss is. A writer's fault never counts against a reader.",
    ),
  ];
}
