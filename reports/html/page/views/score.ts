import { isAttempted, percentage, unjudged, type Score } from "../../../analysis/score.js";
import { formatCount } from "../../../common/wording.js";
import { h, type Child } from "../browser/dom.js";
import type { Column } from "../model/report.js";
import { hrefOf, type Route } from "../model/route.js";

const SEGMENTS = ["pass", "fail", "error", "skip"] as const;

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

export function scoreCell(score: Score, column: Column, target: Route | undefined): HTMLElement {
  const attributes = { "data-label": column.label };
  if (score.total + score.skip === 0)
    return h("td", attributes, h("span", { class: "score idle" }, h("b", {}, "no score")));
  const title = `${column.label}: ${SEGMENTS.map((verdict) => `${formatCount(score[verdict])} ${verdict}`).join(", ")}`;
  const judged = { ...score, skip: score.skip - unjudged(score) };
  const aside = unjudged(score) > 0 && h("span", {}, `${formatCount(unjudged(score))} not judged`);
  const content = isAttempted(score)
    ? [h("b", {}, percentage(score)), bar(judged), h("small", {}, shortfall(judged), aside)]
    : [h("b", {}, "skipped"), bar(score), h("small")];
  const className = isAttempted(score) ? "score" : "score idle";
  return h(
    "td",
    attributes,
    h(target ? "a" : "span", { class: className, href: target && hrefOf(target), title }, content),
  );
}

export function legend(): HTMLElement {
  const keys = SEGMENTS.map((verdict) =>
    h("span", {}, h("span", { class: "bar" }, h("i", { class: verdict })), verdict),
  );
  return h("div", { class: "legend" }, keys);
}
