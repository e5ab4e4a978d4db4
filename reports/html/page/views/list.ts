import { oneLine } from "../../../common/inert.js";
import { isFailure } from "../../../format/results.js";
import { countOf, formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import { glimpseOf, titleOf, type Case, type Column, type Report } from "../model/report.js";
import { hrefOf, type Route } from "../model/route.js";
import { chosenColumn, chosenFault, selectCases, verdictIn } from "../model/select.js";
import { faultCard } from "./fault-card.js";
import { ruleText } from "./fault.js";
import { breadcrumbs, columnHeading, empty, heading, lazyTable, link, mark, tag } from "./parts.js";

function verdictCell(item: Case, column: Column, chosen: Column | undefined, route: Route): HTMLElement {
  const answer = item.answers[column.index];
  const verdict = answer && verdictIn(answer, route.encoding);
  const title =
    answer && oneLine(`${column.label}: ${verdict === "pass" ? verdict : (answer.reason ?? verdict)}`, 300);
  return h(
    "td",
    { class: column === chosen && "chosen", "data-label": column.label, title },
    verdict && mark(verdict),
  );
}

function caseRow(item: Case, { columns }: Report, chosen: Column | undefined, route: Route): HTMLElement {
  const answer = chosen
    ? item.answers[chosen.index]
    : item.answers.find((found) => found && isFailure(found));
  const explained = answer && answer.verdict !== "pass" && (chosen || columns.length === 1);
  const glimpse = glimpseOf(item);
  const name = h(
    "th",
    { scope: "row" },
    link({ ...route, case: item.id }, oneLine(titleOf(item), 300)),
    glimpse && h("code", { class: "glimpse" }, glimpse),
    item.ionVersion === "1.1" && !route.version && tag("1.1"),
    ((item.kind === "write" && !item.via) || item.kind === "replacement") && tag(item.kind),
    item.answers.some((found) => found?.unscored) && tag("unscored"),
    explained && h("small", {}, oneLine(answer.reason ?? "", 300)),
  );
  return h(
    "tr",
    {},
    name,
    columns.map((column) => verdictCell(item, column, chosen, route)),
  );
}

/** The heading that a case falls under: within a file its test, else its file, or for a vector its folder. */
function groupOf(item: Case, route: Route): [label: string, Route | undefined] {
  const { area, file, test, id } = item;
  if (route.file) return test ? [test, { ...route, test }] : [file, undefined];
  if (id.startsWith(`${file}: `)) return [file, { ...route, area, file }];
  return [file.slice(0, file.lastIndexOf("/") + 1) || file, undefined];
}

function groupRow(label: string, target: Route | undefined, width: number): HTMLElement {
  const content = target ? h("a", { href: hrefOf(target) }, label) : label;
  return h("tr", { class: "group" }, h("th", { colspan: width }, content));
}

function titleFor(route: Route): string {
  return (
    route.test ??
    route.file ??
    route.area ??
    route.rule ??
    route.entry ??
    (route.erratum ? `Erratum ${route.erratum}` : "Cases")
  );
}

const ABRIDGED =
  "Of the derived cases, this page holds a sample of each fault's failures. Its scores and counts are of them all, and so is the JSON report.";

/** Cases under their files or tests, with each implementation's verdict. */
export function listView(report: Report, route: Route): Child {
  const cases = selectCases(report, route);
  const chosen = chosenColumn(report, route);
  const fault = chosenFault(report, route);
  const rows: (() => HTMLElement)[] = [];
  let previous: string | undefined;
  for (const item of cases) {
    const [label, target] = groupOf(item, route);
    if (label !== previous && !route.test)
      rows.push(() => groupRow(label, target, report.columns.length + 1));
    previous = label;
    rows.push(() => caseRow(item, report, chosen, route));
  }
  const headings = [
    h("th", { scope: "col" }, "Case"),
    report.columns.map((column) => columnHeading(column, column === chosen)),
  ];
  const above = { area: route.file && route.area, file: route.test && route.file };
  const wider =
    route.area &&
    link(
      { ...route, view: "cases", area: undefined, file: undefined, test: undefined },
      "Look in the whole suite",
    );
  return [
    breadcrumbs(route, above),
    heading(
      fault ? oneLine(fault.title, 200) : titleFor(route),
      h("span", { role: "status" }, countOf(cases.length, "case")),
      fault && fault.count > fault.cases.length && ` shown, of ${formatCount(fault.count)}`,
      fault && ` · ${chosen?.label} ${chosen?.implementation.version}`,
      wider && [" · ", wider],
    ),
    fault && chosen && faultCard(report, chosen, fault),
    route.rule && h("p", { class: "callout" }, ruleText(report, route.rule)),
    rows.length > 0 ? lazyTable("cases", headings, rows) : empty("No case matches."),
    report.abridged && h("p", { class: "muted footnote" }, ABRIDGED),
  ];
}
