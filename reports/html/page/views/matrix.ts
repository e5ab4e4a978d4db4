import { groupBy } from "../../../common/group-by.js";
import {
  byArea,
  divisionsOf,
  isAttempted,
  percentage,
  SCORE_RULE,
  scoreOf,
  unjudged,
  type Division,
  type Score,
} from "../../../analysis/score.js";
import { countOf, formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Case, Column, Report } from "../model/report.js";
import { hrefOf, scopeOf, type Route } from "../model/route.js";
import { chosenColumn, selectCases, verdictIn } from "../model/select.js";
import { breadcrumbs, columnHeading, empty, heading, lazyTable, link } from "./parts.js";

const SEGMENTS = ["pass", "fail", "error", "skip"] as const;

function scoreIn(cases: readonly Case[], column: Column, encoding: string | undefined): Score {
  return scoreOf(
    cases.flatMap(({ kind, answers }) => {
      const answer = answers[column.index];
      return answer ? [{ kind, verdict: verdictIn(answer, encoding), unscored: answer.unscored }] : [];
    }),
  );
}

function bar(score: Score): HTMLElement {
  const segments = SEGMENTS.filter((verdict) => score[verdict] > 0).map((verdict) => {
    const segment = h("i", { class: verdict });
    segment.style.flexGrow = String(score[verdict]);
    return segment;
  });
  return h("span", { class: "bar" }, segments);
}

function shortfall(score: Score): Child {
  const verdicts = SEGMENTS.filter((verdict) => verdict !== "pass" && score[verdict] > 0);
  return verdicts.map((verdict) =>
    h("span", { class: verdict }, `${formatCount(score[verdict])} ${verdict}`),
  );
}

/** Opens on the failures if there are any, since those are what a click is after. */
function cell(cases: readonly Case[], column: Column, route: Route): HTMLElement {
  const score = scoreIn(cases, column, route.encoding);
  const attributes = { "data-label": column.label };
  if (score.total + score.skip === 0)
    return h("td", attributes, h("span", { class: "score idle" }, h("b", {}, "no score")));
  const failing = score.fail + score.error > 0;
  const href = hrefOf({
    ...route,
    impl: column.label,
    ...(failing ? { verdict: "failing" } : { view: "cases" }),
  });
  const title = `${column.label}: ${SEGMENTS.map((verdict) => `${formatCount(score[verdict])} ${verdict}`).join(", ")}`;
  const judged = { ...score, skip: score.skip - unjudged(score) };
  const aside = unjudged(score) > 0 && h("span", {}, `${formatCount(unjudged(score))} not judged`);
  const content = isAttempted(score)
    ? [h("b", {}, percentage(score)), bar(judged), h("small", {}, shortfall(judged), aside)]
    : [h("b", {}, "skipped"), bar(score), h("small")];
  return h(
    "td",
    attributes,
    h("a", { class: isAttempted(score) ? "score" : "score idle", href, title }, content),
  );
}

function row(
  label: HTMLElement,
  cases: Case[],
  columns: Column[],
  route: Route,
  className?: string,
): HTMLElement {
  const size = h("small", {}, countOf(cases.length, "case"));
  const cells = columns.map((column) => cell(cases, column, route));
  return h("tr", { class: className }, h("th", { scope: "row" }, label, size), cells);
}

function divisionRows(
  { label, activity, cases }: Division<Case>,
  columns: Column[],
  route: Route,
): (() => HTMLElement)[] {
  const kind = route.kind ?? (activity === "writing" ? "write" : "read");
  const scope = { ...scopeOf(route), area: route.area, version: cases[0]?.ionVersion, kind };
  // Writing has one row, which opens a matrix of its own.
  if (activity === "writing" && !route.kind)
    return [() => row(link(scope, label), cases, columns, scope, "total")];
  const parts: [name: string, Case[], Route][] = route.area
    ? [...groupBy(cases, ({ file }) => file)].map(([file, members]) => [
        route.area === "." ? file : file.slice((members[0]?.area.length ?? 0) + 1),
        members,
        { ...scope, file },
      ])
    : byArea(cases).map(([area, members]) => [area, members, { ...scope, area }]);
  return [
    () => row(link({ ...scope, view: "cases" }, label), cases, columns, scope, "total"),
    ...parts.map(
      ([name, members, place]) =>
        () =>
          row(link(place, name), members, columns, place),
    ),
  ];
}

function legend(): HTMLElement {
  const keys = SEGMENTS.map((verdict) =>
    h("span", {}, h("span", { class: "bar" }, h("i", { class: verdict })), verdict),
  );
  return h("div", { class: "legend" }, keys);
}

/** Implementations against areas, or within an area against its files, each Ion version scored apart. */
export function matrixView(report: Report, route: Route): Child {
  const cases = selectCases(report, route);
  const chosen = chosenColumn(report, route);
  const columns = chosen ? [chosen] : report.columns;
  const rows = divisionsOf(cases).flatMap((division) => divisionRows(division, columns, route));
  const headings = [
    h("th", { scope: "col" }, route.area ? "File" : "Area"),
    columns.map((column) => columnHeading(column)),
  ];
  const title = heading(
    route.area ?? "Matrix",
    `${countOf(cases.length, "case")}, ${countOf(columns.length, "implementation")}`,
  );
  title.append(legend());
  return [
    route.area && breadcrumbs(route, {}),
    title,
    rows.length > 0 ? lazyTable("matrix", headings, rows) : empty("No case matches."),
    h("p", { class: "muted footnote" }, SCORE_RULE),
  ];
}
