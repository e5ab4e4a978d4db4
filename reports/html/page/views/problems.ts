import type { Problem } from "../../../format/results.js";
import { h, type Child } from "../browser/dom.js";
import type { Column, Report } from "../model/report.js";
import { heading, tag } from "./parts.js";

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

export function problemsView({ problems, columns }: Report): Child {
  return [
    heading("Problems", "Faults in test files and baselines"),
    problems.map(problemCard),
    columns.map(staleCard),
  ];
}
