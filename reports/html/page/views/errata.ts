import { groupBy } from "../../../common/group-by.js";
import type { ErratumRecord } from "../../../format/results.js";
import { countOf } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Case, Report } from "../model/report.js";
import { empty, heading, link, tag, withCode } from "./parts.js";

export function erratumText({ reason, evidence }: ErratumRecord): Child {
  return [h("p", {}, withCode(reason)), h("p", {}, h("b", {}, "Evidence: "), withCode(evidence))];
}

function erratumCard(erratum: ErratumRecord, cases: readonly Case[]): HTMLElement {
  const replacements = cases.filter(({ kind }) => kind === "replacement").length;
  const covered = cases.filter(({ answers }) =>
    answers.some((answer) => answer?.verdict === "erratum"),
  ).length;
  return h(
    "article",
    { class: "card erratum" },
    h(
      "h2",
      {},
      withCode(erratum.title),
      tag(erratum.id),
      erratum.stale && tag("stale", "A case that it covers has changed or gone"),
    ),
    erratumText(erratum),
    h(
      "p",
      { class: "links" },
      covered > 0 && link({ erratum: erratum.id, verdict: "erratum" }, `${countOf(covered, "case")} covered`),
      replacements > 0 &&
        link({ erratum: erratum.id, kind: "replacement" }, countOf(replacements, "replacement")),
    ),
  );
}

export function erratumIdOf({ answers }: Case): string | undefined {
  return answers.find((answer) => answer?.erratum)?.erratum;
}

export function errataView({ errata, cases }: Report): Child {
  const members = groupBy(cases, erratumIdOf);
  return [
    heading(
      "Errata",
      "Cases that are themselves wrong. They count in no score; replacements test what they meant.",
    ),
    errata.length > 0
      ? errata.map((erratum) => erratumCard(erratum, members.get(erratum.id) ?? []))
      : empty("No errata."),
  ];
}
