import { bugReport } from "../../../analysis/bug-report.js";
import { EFFECT_WORDS } from "../../../analysis/effects.js";
import { safeLink } from "../../../analysis/rules.js";
import { amountOf } from "../../../analysis/sizes.js";
import { failedChecks } from "../../../analysis/violations.js";
import { oneLine } from "../../../common/inert.js";
import { ruleOf, type Effect } from "../../../format/results.js";
import type { PackedFault } from "../../packed.js";
import { button, h, type Child } from "../browser/dom.js";
import { glimpseOfDocument, resultOf, type Case, type Column, type Report } from "../model/report.js";
import { link, withCode } from "./parts.js";

export function effectTag(effect: Effect | undefined): Child {
  return effect && h("span", { class: `tag effect ${effect}`, title: EFFECT_WORDS[effect].meaning }, effect);
}

/** The address is somebody else's, so the link says where it leads. */
export function specificationLink(address: string): Child {
  const href = safeLink(address);
  if (!href) return undefined;
  const { host, pathname } = new URL(href);
  const page = pathname.split("/").at(-1);
  return h(
    "a",
    { href, title: href, target: "_blank", rel: "noopener noreferrer", class: "outside" },
    `${page ? `${page} at ` : ""}${host} ↗`,
  );
}

export function ruleText(report: Report, id: string): Child {
  const rule = ruleOf(report, id);
  return [
    rule && [withCode(rule.sentence), " "],
    link({ rule: id }, h("code", {}, id)),
    " ",
    rule && specificationLink(rule.link),
  ];
}

/** The end of the smallest document that shows a fault. A large document is told by its size. */
export function inputGlimpse(report: Report, column: Column, fault: PackedFault): Child {
  const item = report.cases[fault.example] as Case;
  const result = resultOf(item, column);
  if (result.size)
    return h(
      "span",
      { class: "muted" },
      `${result.size.family}, ${amountOf(result.size.smallestFailing ?? result.size.size, result.size.unit)}`,
    );
  const [check] = failedChecks(result);
  const glimpse = glimpseOfDocument(check?.input ?? item.detail?.documents[check?.document ?? -1]);
  return glimpse && h("code", { class: "input" }, oneLine(glimpse));
}

/** Where the clipboard is refused, the text is shown selected, for the reader to copy. */
export function bugReportButton(report: Report, item: Case, column: Column): HTMLElement {
  const holder = h("div", { class: "bug-report" });
  const copy = button("Copy as a bug report", async () => {
    const index = report.cases.indexOf(item);
    const text = bugReport({
      run: column,
      result: resultOf(item, column),
      detail: item.detail,
      rule: ruleOf(report, item.rules?.[0]),
      entryPoints: column.faults.find(({ example }) => example === index)?.entryPoints,
    });
    try {
      await navigator.clipboard.writeText(text);
      copy.textContent = "Copied as Markdown";
    } catch {
      const block = h("pre", { tabindex: 0 }, text);
      holder.replaceChildren(copy, block);
      getSelection()?.selectAllChildren(block);
      copy.textContent = "Selected below";
    }
  });
  holder.append(copy);
  return holder;
}
