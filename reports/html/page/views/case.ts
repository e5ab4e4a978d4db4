import { expectationOf } from "../../../analysis/expectation.js";
import { isFailure } from "../../../format/results.js";
import { formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import { titleOf, type Case, type Report } from "../model/report.js";
import { hrefOf, isRouted, type Route } from "../model/route.js";
import { chosenColumn, selectCases } from "../model/select.js";
import { answerCard } from "./answer.js";
import { codeBlock, documentFigure, figure } from "./document.js";
import { erratumIdOf, erratumText } from "./errata.js";
import { ruleText } from "./fault.js";
import { breadcrumbs, empty, heading, link, tag } from "./parts.js";

/** Steps through the list that the reader came from. */
function pager(report: Report, item: Case, route: Route): Child {
  const cases = selectCases(report, route);
  const index = cases.indexOf(item);
  if (index < 0) return undefined;
  const step = (rel: string, label: string, target: Case | undefined): Child =>
    h("a", target ? { rel, href: hrefOf({ ...route, case: target.id }) } : { class: "muted" }, label);
  const position = link(
    { ...route, case: undefined },
    `${formatCount(index + 1)} of ${formatCount(cases.length)}`,
  );
  const steps = [
    step("prev", "‹ Previous", cases[index - 1]),
    position,
    step("next", "Next ›", cases[index + 1]),
  ];
  return h("nav", { class: "pager", "aria-label": "Cases" }, steps);
}

function notices({ errata }: Report, item: Case): Child {
  const erratum = errata.find(({ id }) => id === erratumIdOf(item));
  const lead = item.kind === "replacement" ? "Replaces a wrong case: " : "Erratum: ";
  const unscored =
    item.detail?.documents.length === 0
      ? "This case makes no document. It counts in no score."
      : "This case rests on one reading of an unsettled point. It counts in no library's score.";
  return [
    erratum &&
      h(
        "aside",
        { class: "callout" },
        h("b", {}, lead, link({ erratum: erratum.id }, erratum.title)),
        erratumText(erratum),
      ),
    item.answers.some((answer) => answer?.unscored) && h("aside", { class: "callout" }, unscored),
  ];
}

function definition(item: Case): Child {
  const { detail } = item;
  if (!detail) return empty("The results file does not say what this case is.");
  const { source, documents } = detail;
  const expectation = expectationOf(item, detail) ?? "";
  const figures = documents.map((record, index) =>
    documentFigure(`Document${documents.length > 1 ? ` ${index + 1}` : ""}, ${record.encoding}`, record),
  );
  const test = [
    source && figure(item.base === undefined ? "Test" : "Derived from the test", codeBlock(source)),
    figure("Expectation", codeBlock(expectation)),
  ];
  return h("div", { class: "card pair" }, h("div", {}, test), h("div", {}, figures));
}

/** The chosen implementation first, then those that failed. */
function answers(report: Report, item: Case, route: Route): Child {
  const chosen = chosenColumn(report, route);
  const entries = report.columns.flatMap((column) => {
    const answer = item.answers[column.index];
    return answer ? [{ column, answer, rank: column === chosen ? 0 : isFailure(answer) ? 1 : 2 }] : [];
  });
  entries.sort((left, right) => left.rank - right.rank);
  return entries.map(({ column, answer, rank }, index) =>
    answerCard(report, item, column, answer, index === 0 || (!chosen && rank === 1)),
  );
}

export function caseView(report: Report, route: Route): Child {
  const item = report.cases.find(({ id }) => isRouted(route.case ?? "", id));
  if (!item)
    return [breadcrumbs(route, {}), heading("No such case"), empty(`This report has no case ${route.case}`)];
  const { id, kind, ionVersion, area, file, test, line } = item;
  return [
    h("div", { class: "topline" }, breadcrumbs(route, { area, file, test }), pager(report, item, route)),
    heading(item.size ? id : titleOf(item), tag(kind), ionVersion && tag(`Ion ${ionVersion}`)),
    h(
      "p",
      { class: "identity muted" },
      !item.size && h("code", {}, `${file}:${Math.max(line, 1)}`),
      h("code", { title: "Case ID" }, id),
    ),
    notices(report, item),
    item.rules?.map((rule) => h("p", { class: "rule" }, h("b", {}, "Rule: "), ruleText(report, rule))),
    definition(item),
    h("h2", {}, "Answers"),
    answers(report, item, route),
  ];
}
