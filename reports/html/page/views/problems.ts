import { describeEffectChange } from "../../../analysis/effects.js";
import type { Problem } from "../../../format/results.js";
import { h, type Child } from "../browser/dom.js";
import { resultOf, type Case, type Column, type Report } from "../model/report.js";
import { codeBlock, figure } from "./document.js";
import { heading, link, tag } from "./parts.js";

const MAX_CHANGED = 200;

function problemCard({ file, line, column, code, message, excerpt }: Problem): HTMLElement {
  const title = h("h2", {}, `${file}:${line}:${column}`, tag(code));
  return h("article", { class: "card" }, title, h("p", {}, message), excerpt && h("pre", {}, excerpt));
}

function staleCard({ label, staleBaseline = [] }: Column): Child {
  if (staleBaseline.length === 0) return undefined;
  const title = h("h2", {}, `Stale baseline entries of ${label}`);
  const note = h("p", {}, "These no longer fail, or match no case.");
  return h("article", { class: "card" }, title, note, h("pre", {}, staleBaseline.join("\n")));
}

function warningCards({ label, warnings = [], strict }: Column): Child {
  return warnings.map(({ code, message, stderr }) =>
    h(
      "article",
      { class: "card" },
      h("h2", {}, `Warning about ${label}`, tag(code), strict && tag("fails the run")),
      h("p", {}, message),
      stderr && figure("Standard error", codeBlock(stderr)),
    ),
  );
}

/** Failures that a baseline lists with another effect. */
export function changedEffects({ cases }: Report, column: Column): Case[] {
  return cases.filter(({ answers }) => answers[column.index]?.baselineEffects?.length);
}

function changedCard(report: Report, column: Column): Child {
  const lines = changedEffects(report, column)
    .slice(0, MAX_CHANGED)
    .map((item) =>
      h(
        "p",
        {},
        link({ impl: column.label, case: item.id }, item.id),
        `: ${describeEffectChange(resultOf(item, column))}`,
      ),
    );
  return (
    lines.length > 0 &&
    h(
      "article",
      { class: "card" },
      h("h2", {}, `Failures of ${column.label} with another effect than its baseline lists`),
      lines,
    )
  );
}

export function problemsView(report: Report): Child {
  const { problems, columns } = report;
  return [
    heading("Problems", "Faults in test files and baselines, and trouble that belongs to no case"),
    problems.map(problemCard),
    columns.map((column) => [warningCards(column), changedCard(report, column), staleCard(column)]),
  ];
}
