import "./styles/base.css";
import "./styles/tables.css";
import "./styles/case.css";
import "./styles/views.css";
import "./styles/narrow.css";
import { describeGaps } from "../../analysis/outcome.js";
import { countOf } from "../../common/wording.js";
import { button, fill, h, type Child } from "./browser/dom.js";
import { filterBar } from "./controls/filters.js";
import { showKeys, startKeyboard } from "./controls/keyboard.js";
import { startNavigation } from "./browser/navigation.js";
import { loadReport, type Column, type Report } from "./model/report.js";
import { hrefOf, showsList, type Route } from "./model/route.js";
import { startTheme, toggleTheme } from "./browser/theme.js";
import { caseView } from "./views/case.js";
import { causesView } from "./views/causes.js";
import { compareView } from "./views/compare.js";
import { entriesView } from "./views/entries.js";
import { errataView } from "./views/errata.js";
import { interopView } from "./views/interop.js";
import { listView } from "./views/list.js";
import { matrixView } from "./views/matrix.js";
import { changedEffects, problemsView } from "./views/problems.js";
import { rulesView } from "./views/rules.js";
import { sizesView } from "./views/sizes.js";

const VIEWS = {
  matrix: matrixView,
  cases: listView,
  causes: causesView,
  rules: rulesView,
  compare: compareView,
  entries: entriesView,
  sizes: sizesView,
  interop: interopView,
  errata: errataView,
  problems: problemsView,
};
type ViewName = keyof typeof VIEWS;

/** The results of `interop` have no plain case, and so no matrix of scores. */
function isInteropOnly({ interop, cases }: Report): boolean {
  return interop.length > 0 && cases.every(({ kind }) => kind === "interop");
}

function viewNameOf(report: Report, route: Route): ViewName {
  if (route.view && route.view !== "matrix" && Object.hasOwn(VIEWS, route.view))
    return route.view as ViewName;
  return route.case || showsList(route) ? "cases" : isInteropOnly(report) ? "interop" : "matrix";
}

function tabs(report: Report, current: ViewName): Child {
  const tab = (view: ViewName, label: string): Child => {
    const href = hrefOf(view === "matrix" ? {} : { view });
    return h("a", { href, "aria-current": view === current && "page" }, label);
  };
  return [
    !isInteropOnly(report) && tab("matrix", "Matrix"),
    report.interop.length > 0 && tab("interop", "Interoperation"),
    tab("causes", "Faults"),
    report.columns.some(({ standings }) => standings.length > 0) && tab("rules", "Rules"),
    report.columns.length > 1 && !isInteropOnly(report) && tab("compare", "Compare"),
    report.columns.some(({ entries }) => entries.length > 0) && tab("entries", "Entry points"),
    report.columns.some(({ families }) => families.length > 0) && tab("sizes", "Sizes"),
    tab("cases", "Cases"),
    report.errata.length > 0 && tab("errata", "Errata"),
    hasProblems(report) && tab("problems", "Problems"),
  ];
}

function hasProblems(report: Report): boolean {
  const isTroubled = (column: Column): unknown =>
    column.staleBaseline?.length || column.warnings?.length || changedEffects(report, column).length;
  return report.problems.length > 0 || report.columns.some(isTroubled);
}

/** What makes the figures partial is said on every view. */
function warnings({ columns, problems, notices }: Report): Child {
  const malformed = h(
    "a",
    { href: hrefOf({ view: "problems" }) },
    countOf(problems.length, "malformed test"),
  );
  const notes: Child[] = [
    ...describeGaps({ runs: columns }).map((gap) => `Incomplete: ${gap}.`),
    ...columns.flatMap(({ label, shard }) =>
      shard ? [`${label} ran only shard ${shard} of the suite.`] : [],
    ),
    ...(problems.length > 0 ? [[malformed, " did not run."]] : []),
    ...columns.flatMap(({ label, warnings: { length } = [] }) =>
      length > 0
        ? [[`${label} has `, h("a", { href: hrefOf({ view: "problems" }) }, countOf(length, "warning")), "."]]
        : [],
    ),
    ...notices,
  ];
  return notes.map((note) => h("p", { class: "callout warning" }, note));
}

function show(report: Report): void {
  const nav = h("nav", { "aria-label": "Views" });
  const main = h("main");
  const filters = filterBar(report);
  const tools = h("div", { class: "tools" }, button("Keys", showKeys), button("Theme", toggleTheme));
  const brand = h("a", { class: "brand", href: "#" }, "Ion conformance");
  fill(
    document.body,
    h("header", {}, h("div", {}, brand, nav, tools)),
    h("div", { class: "page" }, filters.element, warnings(report), main),
  );
  startNavigation((route) => {
    const name = viewNameOf(report, route);
    fill(nav, tabs(report, route.cause ? "causes" : name));
    filters.show(name === "interop" ? { ...route, view: name } : route);
    fill(main, (route.case ? caseView : VIEWS[name])(report, route));
    document.title = `${main.querySelector("h1")?.textContent} · Ion conformance`;
  });
  startKeyboard();
}

startTheme();
loadReport(document.getElementById("results")?.textContent ?? "").then(show, (cause: unknown) => {
  const message = `This report cannot be opened: the file is damaged, or the browser is too old. (${String(cause)})`;
  fill(document.body, h("p", { class: "callout warning" }, message));
});
