import { describeEffect } from "../analysis/effects.js";
import { describeBlame, entryPointOf } from "../analysis/entry-points.js";
import { expectationOf, locationOf, showsOwnDocument } from "../analysis/expectation.js";
import { safeLink } from "../analysis/rules.js";
import { describeSize } from "../analysis/sizes.js";
import { clip, oneLine } from "../common/inert.js";
import { humanPath, ionPath } from "../common/path.js";
import { rerunCommand } from "../analysis/rerun.js";
import {
  detailOf,
  ruleOf,
  type CaseDetail,
  type CaseResult,
  type CheckResult,
  type Results,
  type Run,
  type Violation,
} from "../format/results.js";
import { afterCode, failedChecks, flattenViolations, unquotedRejection } from "../analysis/violations.js";
import { countOf } from "../common/wording.js";
import { documentLines } from "./document.js";
import { indent, labelled, textBlock, wrapped, type Style } from "./lines.js";
import { valueDiff } from "./value-diff.js";

const MAX_VIOLATION_INDENT = 8;

function violationLines(violations: readonly Violation[], style: Style): string[] {
  const { paint, maxWidth } = style;
  const all = [...flattenViolations(violations)];
  const shown = all.slice(0, style.verbose ? style.maxLines : 6);
  const lines = shown.flatMap(([{ code, message, path }, depth]) => {
    const [first = "", ...rest] = textBlock(message, { ...style, maxWidth: maxWidth * 2 });
    const where = `at ${paint.cyan(oneLine(humanPath(path), maxWidth))}  ${paint.dim(oneLine(ionPath(path), maxWidth))}`;
    const entry = [
      paint.red(oneLine(code, 80)) + afterCode(code, first),
      ...indent(path.length > 0 ? [...rest, where] : rest),
    ];
    return indent(entry, 2 * Math.min(depth, MAX_VIOLATION_INDENT));
  });
  const hidden = all.length - shown.length;
  return hidden > 0 ? [...lines, paint.dim(`… ${countOf(hidden, "more violation")}`)] : lines;
}

/** What a check found, and what it sent beyond the case's own document. */
export function findingLines(check: CheckResult, style: Style): string[] {
  const { expected, actual, written, stderr, input, request, hint } = check;
  const rejection = unquotedRejection(check);
  return [
    ...(input ? documentLines(`${input.encoding} input`, input, style) : []),
    ...(request ? labelled("request", textBlock(request, style), style) : []),
    ...(written ? documentLines(`written as ${written.encoding}`, written, style) : []),
    ...violationLines(check.violations, style),
    ...(rejection ? labelled("rejected with", textBlock(rejection, style), style) : []),
    ...(expected && actual ? valueDiff(expected.text, actual.text, style) : []),
    ...(actual && !expected
      ? labelled("read as", textBlock(actual.text || "(no values)", style), style)
      : []),
    ...(stderr ? labelled("standard error", textBlock(stderr, style), style) : []),
    ...(hint ? labelled("hint", wrapped(clip(hint, 1000)), style) : []),
  ];
}

function checkLines(
  result: CaseResult,
  check: CheckResult,
  detail: CaseDetail | undefined,
  style: Style,
): string[] {
  const document = showsOwnDocument(result, check) ? detail?.documents[check.document ?? -1] : undefined;
  return [
    ...(document ? documentLines(`${document.encoding} document`, document, style) : []),
    ...findingLines(check, style),
  ];
}

function ruleLines(results: Results, { rules }: CaseResult, style: Style): string[] {
  const [id] = rules ?? [];
  if (id === undefined) return [];
  const rule = ruleOf(results, id);
  const link = rule && safeLink(rule.link);
  return [
    ...labelled("rule", [oneLine(id, 200)], style),
    ...indent([...wrapped(clip(rule?.sentence ?? "", 1000)), ...(link ? [style.paint.cyan(link)] : [])]),
  ];
}

/** Everything known about one failure, under a line with its ID. */
export function failureLines(results: Results, run: Run, result: CaseResult, style: Style): string[] {
  const { paint } = style;
  const detail = detailOf(results, result);
  const failed = failedChecks(result);
  const shown = style.verbose ? failed : failed.slice(0, 1);
  const hidden = failed.length - shown.length;
  const compared = shown.some((check) => check.expected && check.actual);
  const explained = shown.some((check) => check.violations.length > 0);
  const expectation = compared ? undefined : expectationOf(result, detail);
  const fact = (label: string, text: string | undefined, limit = 1000): string[] =>
    text ? labelled(label, [oneLine(text, limit)], style) : [];
  const body = [
    ...(result.size ? [] : [paint.cyan(oneLine(locationOf(result, detail)))]),
    ...fact("effect", describeEffect(result)),
    ...fact("at fault", describeBlame(result)),
    ...fact("through", result.via && entryPointOf(result)),
    ...fact("known cause", result.knownCause),
    ...ruleLines(results, result, style),
    ...fact("size", result.size && describeSize(result.size)),
    ...(expectation ? labelled("expectation", textBlock(expectation, style), style) : []),
    ...(!explained && result.reason ? textBlock(result.reason, style) : []),
    ...shown.flatMap((check) => checkLines(result, check, detail, style)),
    ...(hidden > 0 ? [paint.dim(`${countOf(hidden, "more check")} of this case failed`)] : []),
    ...fact("baseline", result.baseline),
    ...fact("rerun", rerunCommand(run, result.id), Infinity),
  ];
  return [`${paint.red(result.verdict.toUpperCase())} ${paint.bold(oneLine(result.id))}`, ...indent(body)];
}
