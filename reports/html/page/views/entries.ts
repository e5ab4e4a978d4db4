import { describeDeepOffers } from "../../../analysis/overview.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import type { Route } from "../model/route.js";
import { chosenColumn } from "../model/select.js";
import { empty, heading, lazyTable } from "./parts.js";
import { scoreCell } from "./score.js";

function entryTable(column: Column): Child {
  const rows = column.entries.map(({ label, score }) => () => {
    const failures =
      score.fail + score.error > 0 ? { impl: column.label, entry: label, verdict: "failing" } : undefined;
    return h("tr", {}, h("th", { scope: "row" }, label), scoreCell(score, column, failures));
  });
  const headings = ["Entry point", "Score"].map((text) => h("th", { scope: "col" }, text));
  return h(
    "section",
    {},
    h("h2", {}, column.label, h("span", { class: "muted" }, ` ${column.implementation.version}`)),
    rows.length > 0
      ? lazyTable("matrix entries", headings, rows)
      : empty(describeDeepOffers(column) ?? "This run has no derived cases."),
  );
}

export function entriesView(report: Report, route: Route): Child {
  const chosen = chosenColumn(report, route);
  return [
    heading(
      "Entry points",
      "Each reader, writer and tree, judged only on the cases that the plain reader passes",
    ),
    h("div", { class: "sections" }, (chosen ? [chosen] : report.columns).map(entryTable)),
  ];
}
