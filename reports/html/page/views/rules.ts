import { describeRulesKept, ruleVerdict, type RuleStanding } from "../../../analysis/rules.js";
import { countOf, formatCount } from "../../../common/wording.js";
import { ruleOf } from "../../../format/results.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import type { Route } from "../model/route.js";
import { chosenColumn } from "../model/select.js";
import { specificationLink } from "./fault.js";
import { columnHeading, empty, heading, lazyTable, link, mark, tag, withCode } from "./parts.js";

const MARKS = { kept: "pass", broken: "fail", untested: "skip" } as const;

type Standings = Map<string, { all: RuleStanding; plain?: RuleStanding }>;

function ruleCell(id: string, column: Column, standings: Standings): HTMLElement {
  const { all, plain } = standings.get(id) ?? {};
  const verdict = ruleVerdict(all);
  const attributes = { "data-label": column.label, title: `${column.label}: ${verdict}` };
  if (!all || verdict !== "broken") return h("td", attributes, mark(MARKS[verdict]));
  const failures = link({ rule: id, impl: column.label, verdict: "failing" }, mark("fail"));
  const share = `${formatCount(all.fail)} failing`;
  return h("td", attributes, failures, h("small", {}, ruleVerdict(plain) === "kept" ? "deep only" : share));
}

function ruleName(report: Report, id: string): HTMLElement {
  const rule = ruleOf(report, id);
  return h(
    "th",
    { scope: "row" },
    link({ rule: id }, rule ? withCode(rule.sentence) : id),
    rule && rule.level !== "required" && tag(rule.level),
    rule?.binds === "writers" && tag("writers"),
    rule && h("small", {}, id, " · ", specificationLink(rule.link)),
  );
}

/** Rules against implementations, those that somebody breaks first. */
export function rulesView(report: Report, route: Route): Child {
  const chosen = chosenColumn(report, route);
  const columns = chosen ? [chosen] : report.columns;
  const standings = columns.map(
    (column): Standings => new Map(column.standings.map(([id, all, plain]) => [id, { all, plain }])),
  );
  const ids = [...new Set(standings.flatMap((entries) => [...entries.keys()]))].sort();
  const verdictOf = (id: string): keyof typeof MARKS => {
    const verdicts = standings.map((entries) => ruleVerdict(entries.get(id)?.all));
    return verdicts.includes("broken") ? "broken" : verdicts.includes("untested") ? "untested" : "kept";
  };
  const [some, all] = columns.length > 1 ? [" by some", " by all"] : ["", ""];
  const titles = { broken: `Broken${some}`, untested: `Not tested${some && " in some"}`, kept: `Kept${all}` };
  const rows = Object.entries(titles).flatMap(([verdict, title]) => {
    const members = ids.filter((id) => verdictOf(id) === verdict);
    if (members.length === 0) return [];
    return [
      () =>
        h(
          "tr",
          { class: "group" },
          h("th", { colspan: columns.length + 1 }, `${title} (${formatCount(members.length)})`),
        ),
      ...members.map(
        (id) => () =>
          h(
            "tr",
            {},
            ruleName(report, id),
            columns.map((column, index) => ruleCell(id, column, standings[index] as Standings)),
          ),
      ),
    ];
  });
  const headings = columns.map((column) => {
    const cell = columnHeading(column);
    const kept = column.rules.deep ?? column.rules.plain;
    if (kept)
      cell.append(h("small", { title: describeRulesKept(kept) }, `keeps ${kept.kept} of ${kept.tested}`));
    return cell;
  });
  return [
    heading(
      "Rules",
      `${countOf(ids.length, "requirement")} of Ion 1.0. One failing case breaks a rule, however many pass.`,
    ),
    rows.length > 0
      ? lazyTable("cases rules", [h("th", { scope: "col" }, "Rule"), headings], rows)
      : empty("No case names a rule."),
  ];
}
