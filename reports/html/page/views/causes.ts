import { EFFECT_WORDS } from "../../../analysis/effects.js";
import { groupBy } from "../../../common/group-by.js";
import { oneLine } from "../../../common/inert.js";
import { countOf, formatCount, listSome } from "../../../common/wording.js";
import { ruleOf } from "../../../format/results.js";
import type { PackedFault } from "../../packed.js";
import { h, type Child } from "../browser/dom.js";
import { ownFaults, type Column, type Report } from "../model/report.js";
import type { Route } from "../model/route.js";
import { chosenColumn } from "../model/select.js";
import { effectTag, inputGlimpse } from "./fault.js";
import { empty, heading, lazyTable, link, withCode } from "./parts.js";

/** It stands under its effect, so its title need not say that again. */
export function faultLink(column: Column, fault: PackedFault, limit: number): HTMLElement {
  const title = fault.title.replace(/^(rejected valid|accepted invalid) Ion: (?=.)/, "");
  return link(
    { impl: column.label, cause: String(column.faults.indexOf(fault) + 1) },
    withCode(oneLine(title, limit)),
  );
}

function faultRow(report: Report, column: Column, fault: PackedFault): HTMLElement {
  const rule = ruleOf(report, report.cases[fault.example]?.rules?.[0]);
  const where =
    fault.entryPoints.length > 0 ? `through ${listSome(fault.entryPoints, 6)}` : `in ${fault.files}`;
  const name = h(
    "th",
    { scope: "row" },
    faultLink(column, fault, 300),
    fault.writer !== undefined && effectTag(fault.effect),
    rule && h("div", { class: "muted sentence" }, "Rule: ", withCode(rule.sentence)),
    h("small", {}, oneLine(where, 400)),
  );
  return h(
    "tr",
    {},
    name,
    h("td", {}, inputGlimpse(report, column, fault)),
    h("td", {}, formatCount(fault.count)),
  );
}

function groupHeading([{ effect, writer }]: [PackedFault], count: number): HTMLElement {
  const words = effect ? EFFECT_WORDS[effect] : { heading: "Of unknown effect", meaning: "" };
  const [title, note] =
    writer === undefined
      ? [words.heading, words.meaning]
      : [`Faults of ${writer}, as a writer`, "they do not count against this reader"];
  const label = [
    h("b", { class: writer === undefined && effect && `dot ${effect}` }, `${title} (${formatCount(count)})`),
    " ",
    h("span", { class: "muted" }, note),
  ];
  return h("tr", { class: "group" }, h("th", { colspan: 3 }, label));
}

function columnFaults(report: Report, column: Column, { effect }: Route): Child {
  const own = ownFaults(column);
  const faults = effect ? own.filter((fault) => fault.effect === effect) : column.faults;
  const groups = groupBy(faults, (fault) =>
    fault.writer === undefined ? fault.effect : `by ${fault.writer}`,
  );
  const rows = [...groups.values()].flatMap((members) => [
    () => groupHeading(members as [PackedFault], members.length),
    ...members.map((fault) => () => faultRow(report, column, fault)),
  ]);
  const headings = ["Fault", "Smallest input", "Cases"].map((text) => h("th", { scope: "col" }, text));
  const failures = own.reduce((sum, { count }) => sum + count, 0);
  const note = ` ${column.implementation.version}, ${countOf(own.length, "fault")} in ${countOf(failures, "case")}`;
  return [
    h("h2", {}, column.label, h("span", { class: "muted" }, note)),
    rows.length > 0 ? lazyTable("causes", headings, rows) : empty("No faults."),
  ];
}

/** Baselined failures are among them: the page describes a library, not a build. */
export function causesView(report: Report, route: Route): Child {
  const chosen = chosenColumn(report, route);
  return [
    heading("Faults", "Failures with one known or likely cause, the worst effect first"),
    (chosen ? [chosen] : report.columns).map((column) => columnFaults(report, column, route)),
  ];
}
