import { EFFECT_WORDS } from "../../../analysis/effects.js";
import type { RulesKept } from "../../../analysis/rules.js";
import { formatCount } from "../../../common/wording.js";
import { EFFECTS } from "../../../format/results.js";
import { h, type Child } from "../browser/dom.js";
import { ownFaults, type Column } from "../model/report.js";
import type { Route } from "../model/route.js";
import { link } from "./parts.js";

function line(label: Child, figure: string, route: Route | undefined): HTMLElement {
  const content = [label, h("b", {}, figure)];
  return h("li", {}, route ? link(route, content) : h("span", { class: "muted" }, content));
}

function card(column: Column): HTMLElement {
  const { label: impl, implementation, rules } = column;
  const faults = ownFaults(column);
  const effects = EFFECTS.map((effect) => {
    const { length } = faults.filter((fault) => fault.effect === effect);
    const { heading, meaning } = EFFECT_WORDS[effect];
    const label = h("span", { class: `dot ${length > 0 ? effect : ""}`, title: meaning }, heading);
    return line(label, formatCount(length), length > 0 ? { view: "causes", impl, effect } : undefined);
  });
  const kept = (label: string, counts: RulesKept | undefined): Child =>
    counts &&
    line(h("span", {}, label), `${formatCount(counts.kept)} of ${formatCount(counts.tested)}`, {
      view: "rules",
      impl,
    });
  return h(
    "section",
    { class: "card" },
    h("h2", {}, impl, " ", h("small", {}, implementation.version, column.deep && ", deep")),
    h("small", {}, "Faults by effect"),
    h("ul", {}, effects),
    (rules.plain ?? rules.deep) &&
      h("ul", { class: "kept" }, kept("Rules kept", rules.plain), kept("Kept when deep", rules.deep)),
  );
}

/** What matters most of each implementation: how many faults have each effect, and the rules that it keeps. */
export function overview(columns: readonly Column[]): HTMLElement {
  return h("div", { class: "overview" }, columns.map(card));
}
