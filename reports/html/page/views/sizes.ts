import { describeFamily, failingFamilies, type Family } from "../../../analysis/sizes.js";
import { oneLine } from "../../../common/inert.js";
import { countOf, formatCount, listSome } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import type { Route } from "../model/route.js";
import { chosenColumn } from "../model/select.js";
import { grid, quiet, type GridRow } from "./grid.js";
import { empty, heading, link } from "./parts.js";

function familyText(column: Column, family: Family): Child {
  const { next } = family;
  if (!next) return h("span", { class: "good" }, describeFamily(family));
  const failure = link({ impl: column.label, case: next.id }, describeFamily(family));
  failure.classList.add("bad");
  failure.title = oneLine(next.reason, 300);
  return [failure, h("small", {}, oneLine(listSome(next.entryPoints, 3), 200))];
}

/** Every family of large documents, those that somebody fails first. */
export function sizesView(report: Report, route: Route): Child {
  const chosen = chosenColumn(report, route);
  const columns = (chosen ? [chosen] : report.columns).filter(({ families }) => families.length > 0);
  const families = new Map(
    columns.map((column) => [column, new Map(column.families.map((family) => [family.name, family]))]),
  );
  const all = columns.flatMap((column) => column.families);
  const names = [...new Set([...failingFamilies(all), ...all].map(({ name }) => name))];
  const fails = (name: string): boolean => columns.some((column) => families.get(column)?.get(name)?.next);
  const rows = [true, false].flatMap((failing): GridRow[] => {
    const members = names.filter((name) => fails(name) === failing);
    if (members.length === 0) return [];
    const cell = (name: string) => (column: Column) => {
      const family = families.get(column)?.get(name);
      return family ? familyText(column, family) : quiet("not judged");
    };
    const title = failing ? "Fail at some size" : "Held at every size tried";
    return [
      { group: `${title} (${formatCount(members.length)})` },
      ...members.map((name) => ({ label: name, cell: cell(name) })),
    ];
  });
  return [
    heading(
      "Sizes",
      `${countOf(names.length, "family", "families")} of documents that differ only in size. The specification sets no sizes, so they are scored apart.`,
    ),
    rows.length > 0 ? grid("sizes", "Family", columns, rows) : empty("Only a deep run has large documents."),
  ];
}
