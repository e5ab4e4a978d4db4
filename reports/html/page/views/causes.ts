import { filesOf } from "../../../analysis/causes.js";
import { oneLine } from "../../../common/inert.js";
import { countOf, formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import type { Route } from "../model/route.js";
import { causesOf, chosenColumn } from "../model/select.js";
import { empty, heading, lazyTable, link } from "./parts.js";

function columnCauses(report: Report, column: Column): Child {
  const causes = causesOf(report, column);
  const failures = causes.reduce((sum, { cases }) => sum + cases.length, 0);
  const rows = causes.map((cause, index) => () => {
    const title = link({ impl: column.label, cause: String(index + 1) }, oneLine(cause.title, 300));
    const name = h("th", { scope: "row" }, title, h("small", {}, oneLine(filesOf(cause), 400)));
    return h("tr", {}, name, h("td", {}, formatCount(cause.cases.length)));
  });
  const headings = ["Likely cause", "Cases"].map((text) => h("th", { scope: "col" }, text));
  const note = h(
    "span",
    { class: "muted" },
    ` ${column.implementation.version}, ${countOf(failures, "failure")}`,
  );
  return [
    h("h2", {}, column.label, note),
    rows.length > 0 ? lazyTable("causes", headings, rows) : empty("No failures."),
  ];
}

export function causesView(report: Report, route: Route): Child {
  const chosen = chosenColumn(report, route);
  return [
    heading("Causes", "Failures grouped by how they fail, the commonest first"),
    (chosen ? [chosen] : report.columns).map((column) => columnCauses(report, column)),
  ];
}
