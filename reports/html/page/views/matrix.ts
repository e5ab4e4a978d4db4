import {
  byArea,
  divisionsOf,
  isAttempted,
  plainCases,
  SCORE_RULE,
  scoreOf,
  type Division,
  type Score,
} from "../../../analysis/score.js";
import { describeDeepOffers } from "../../../analysis/overview.js";
import { groupBy } from "../../../common/group-by.js";
import { countOf } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Case, Column, Report } from "../model/report.js";
import { scopeOf, type Route } from "../model/route.js";
import { chosenColumn, selectCases, verdictIn } from "../model/select.js";
import { overview } from "./overview.js";
import { breadcrumbs, columnHeading, empty, heading, lazyTable, link } from "./parts.js";
import { legend, scoreCell } from "./score.js";

/** Implementations may write one case in different versions. It then counts in each, for those that chose it. */
function byVersionWritten(item: Case): Case[] {
  if (item.answers.every((answer) => !answer || answer.ionVersion === item.ionVersion)) return [item];
  const versions = new Set(item.answers.flatMap((answer) => (answer ? [answer.ionVersion] : [])));
  return Array.from(versions, (ionVersion) => ({
    ...item,
    ionVersion,
    answers: item.answers.map((answer) => (answer?.ionVersion === ionVersion ? answer : undefined)),
  }));
}

function scoreIn(cases: readonly Case[], column: Column, encoding: string | undefined): Score {
  return scoreOf(
    cases.flatMap(({ kind, answers }) => {
      const answer = answers[column.index];
      return answer ? [{ kind, verdict: verdictIn(answer, encoding), unscored: answer.unscored }] : [];
    }),
  );
}

/** Opens on the failures if there are any, since those are what a click is after. */
function cell(cases: readonly Case[], column: Column, route: Route): HTMLElement {
  const score = scoreIn(cases, column, route.encoding);
  const target = score.fail + score.error > 0 ? { verdict: "failing" } : { view: "cases" };
  return scoreCell(score, column, { ...route, impl: column.label, ...target });
}

function row(label: HTMLElement, cases: Case[], cells: HTMLElement[], className?: string): HTMLElement {
  const size = h("small", {}, countOf(cases.length, "case"));
  return h("tr", { class: className }, h("th", { scope: "row" }, label, size), cells);
}

function divisionRows(
  { label, activity, inherited, cases }: Division<Case>,
  columns: Column[],
  route: Route,
): (() => HTMLElement)[] {
  const kind = route.kind ?? (activity === "writing" ? "write" : inherited ? "inherited" : "read");
  const scope = { ...scopeOf(route), area: route.area, version: cases[0]?.ionVersion, kind };
  const total = (target: Route) => () =>
    row(
      link(target, label),
      cases,
      columns.map((column) => cell(cases, column, scope)),
      "total",
    );
  // These have one row, which opens a matrix of its own.
  if ((activity === "writing" || inherited) && !route.kind) return [total(scope)];
  // An implementation that skipped them all has said so once, in the total.
  const tried = columns.map((column) => isAttempted(scoreIn(cases, column, route.encoding)));
  const parts: [name: string, Case[], Route][] = route.area
    ? [...groupBy(cases, ({ file }) => file)].map(([file, members]) => [
        route.area === "." ? file : file.slice((members[0]?.area.length ?? 0) + 1),
        members,
        { ...scope, file },
      ])
    : byArea(cases).map(([area, members]) => [area, members, { ...scope, area }]);
  const rows = parts.map(([name, members, place]) => () => {
    const cells = columns.map((column, index) => (tried[index] ? cell(members, column, place) : h("td")));
    return row(link(place, name), members, cells);
  });
  return [total({ ...scope, view: "cases" }), ...(tried.includes(true) ? rows : [])];
}

/** Implementations against areas, or within an area against its files, each Ion version scored apart. */
export function matrixView(report: Report, route: Route): Child {
  const cases = plainCases(selectCases(report, route));
  const chosen = chosenColumn(report, route);
  const columns = chosen ? [chosen] : report.columns;
  const all = divisionsOf(cases.flatMap(byVersionWritten)).filter(
    (division) => !route.version || division.cases[0]?.ionVersion === route.version,
  );
  const isIdle = ({ version, cases: members }: Division<Case>): boolean =>
    version === "Ion 1.1" && !columns.some((column) => isAttempted(scoreIn(members, column, undefined)));
  const divisions = all.every(isIdle) ? all : all.filter((division) => !isIdle(division));
  const skipsDraft = all.some(isIdle) && !divisions.some(({ version }) => version === "Ion 1.1");
  const rows = divisions.flatMap((division) => divisionRows(division, columns, route));
  const headings = [
    h("th", { scope: "col" }, route.area ? "File" : "Area"),
    columns.map((column) => columnHeading(column)),
  ];
  const title = heading(
    route.area ?? "Matrix",
    `${countOf(cases.length, "case")}, ${countOf(columns.length, "implementation")}`,
  );
  title.append(legend());
  const isWhole = !(route.area ?? route.encoding ?? route.version ?? route.kind);
  const [only] = columns.length === 1 ? columns : [];
  const notes = [skipsDraft && "Ion 1.1 was not attempted.", SCORE_RULE, only && describeDeepOffers(only)];
  return [
    route.area && breadcrumbs(route, {}),
    isWhole && overview(columns),
    title,
    rows.length > 0 ? lazyTable("matrix", headings, rows) : empty("No plain case matches."),
    notes.map((note) => note && h("p", { class: "muted footnote" }, note)),
  ];
}
