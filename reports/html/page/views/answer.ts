import { describeEffectChange, EFFECT_WORDS, effectOf } from "../../../analysis/effects.js";
import { describeBlame, entryPointOf } from "../../../analysis/entry-points.js";
import { describeSize } from "../../../analysis/sizes.js";
import { oneLine } from "../../../common/inert.js";
import { humanPath, ionPath } from "../../../common/path.js";
import { rerunCommand } from "../../../analysis/rerun.js";
import { isFailure, type CheckResult, type Violation } from "../../../format/results.js";
import { afterCode, flattenViolations, unquotedRejection } from "../../../analysis/violations.js";
import { countOf } from "../../../common/wording.js";
import type { Answer } from "../../packed.js";
import { button, h, type Child } from "../browser/dom.js";
import { resultOf, type Case, type Column, type Report } from "../model/report.js";
import { codeBlock, documentFigure, figure, renderingFigure } from "./document.js";
import { bugReportButton, effectTag, ruleText } from "./fault.js";
import { mark, tag, withCode } from "./parts.js";

const MAX_VIOLATIONS = 100;
const MAX_INDENT = 8;
const ACTIONS: Partial<Record<Case["kind"], string>> = {
  write: "Writing",
  edit: "Editing",
  equality: "Comparing",
};

function violationList(violations: readonly Violation[]): Child {
  const all = [...flattenViolations(violations)];
  const items = all.slice(0, MAX_VIOLATIONS).map(([{ code, message, path }, depth]) => {
    const place = [
      h("code", { class: "path" }, humanPath(path)),
      " ",
      h("code", { class: "muted" }, ionPath(path)),
    ];
    const item = h(
      "li",
      {},
      h("code", { class: "code" }, code),
      afterCode(code, message),
      path.length > 0 && h("div", {}, "at ", place),
    );
    item.style.marginLeft = `${Math.min(depth, MAX_INDENT)}rem`;
    return item;
  });
  const rest = all.length > items.length && h("li", {}, countOf(all.length - items.length, "more violation"));
  return items.length > 0 && h("ul", { class: "violations" }, items, rest);
}

function checkName({ encoding, document }: CheckResult, { kind, detail }: Case): string {
  const action = `${ACTIONS[kind] ?? "Reading"} ${encoding}`;
  return document !== undefined && (detail?.documents.length ?? 0) > 1
    ? `${action}, document ${document + 1}`
    : action;
}

/** What a check found, and what it sent beyond the case's own document. */
export function checkFindings(check: CheckResult): Child {
  const { expected, actual, written, stderr, input, request, hint } = check;
  const rejection = unquotedRejection(check);
  return [
    input && documentFigure("Input", input),
    request && figure("Request", codeBlock(request)),
    violationList(check.violations),
    rejection && figure("Rejected with", codeBlock(rejection)),
    (expected ?? actual) &&
      h(
        "div",
        { class: "pair" },
        expected && renderingFigure("Expected", expected),
        actual && renderingFigure("Actual", actual),
      ),
    written && documentFigure("Written", written),
    stderr && figure("Standard error", codeBlock(stderr)),
    hint && h("p", { class: "callout" }, h("b", {}, "Hint: "), hint),
  ];
}

function checkSection(check: CheckResult, item: Case): HTMLElement {
  const { verdict, reason } = check;
  const title = h(
    "h3",
    {},
    mark(verdict),
    checkName(check, item),
    reason && h("span", { class: "muted" }, reason),
  );
  return h("section", { class: "check" }, title, checkFindings(check));
}

type Fact = [label: string, Child];

/** What a failure means, before what it looked like. */
export function failureFacts(
  report: Report,
  item: Case,
  column: Column,
  entryPoints: string[] = [],
  more: Fact[] = [],
): HTMLElement {
  const result = resultOf(item, column);
  const effect = effectOf(result);
  const [rule] = item.rules ?? [];
  const facts: Fact[] = [
    ["Effect", effect && [effectTag(effect), " ", EFFECT_WORDS[effect].meaning]],
    ["Baseline", describeEffectChange(result)],
    ["At fault", describeBlame(result)],
    ["Through", entryPoints.join(", ") || (item.via && entryPointOf(result))],
    ["Known cause", result.knownCause && withCode(result.knownCause)],
    ["Rule", rule && ruleText(report, rule)],
    ["Size", result.size && describeSize(result.size)],
    ...more,
  ];
  return h(
    "dl",
    { class: "facts" },
    facts.map(([label, content]) => content && [h("dt", {}, label), h("dd", {}, content)]),
  );
}

function rerunBlock(command: string): HTMLElement {
  const text = h("code", {}, command);
  const copy = button("Copy", async () => {
    // Where the clipboard is refused, the selection is left for the reader to copy.
    getSelection()?.selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(command);
      copy.textContent = "Copied";
    } catch {
      copy.textContent = "Selected";
    }
  });
  return figure("Rerun this case", h("div", { class: "rerun" }, text, copy));
}

/** One implementation's answer to a case. */
export function answerCard(
  report: Report,
  item: Case,
  column: Column,
  answer: Answer,
  open: boolean,
): HTMLElement {
  const command = rerunCommand(column, item.id);
  const gist = answer.reason ?? answer.checks.find(({ rejection }) => rejection)?.rejection;
  const explained = answer.checks.some((check) =>
    isFailure(check) ? check.violations.length > 0 : check.reason === answer.reason,
  );
  const summary = h(
    "summary",
    {},
    mark(answer.verdict),
    h("b", {}, column.label),
    answer.baseline !== undefined && tag("baselined"),
    h("span", { class: "muted" }, gist ? `${answer.verdict}: ${oneLine(gist, 300)}` : answer.verdict),
  );
  return h(
    "details",
    { class: "card answer", open },
    summary,
    isFailure(answer) && failureFacts(report, item, column),
    answer.reason && !explained && h("p", {}, answer.reason),
    answer.baseline && h("p", {}, h("b", {}, "Baseline: "), answer.baseline),
    answer.checks.map((check) => checkSection(check, item)),
    command && rerunBlock(command),
    isFailure(answer) && bugReportButton(report, item, column),
  );
}
