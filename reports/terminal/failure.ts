import { oneLine } from "../common/inert.js";
import { humanPath, ionPath } from "../common/path.js";
import { rerunCommand } from "../analysis/rerun.js";
import type { CaseDetail, CaseResult, CheckResult, Run, Violation } from "../format/results.js";
import { afterCode, failedChecks, flattenViolations, unquotedRejection } from "../analysis/violations.js";
import { countOf } from "../common/wording.js";
import { documentLines } from "./document.js";
import { indent, labelled, textBlock, type Style } from "./lines.js";
import { valueDiff } from "./value-diff.js";

const MAX_VIOLATION_INDENT = 8;

/** `file:line`, by the path that opens from where the run was started. */
export function locationOf({ file, line }: CaseResult, detail: CaseDetail | undefined): string {
  return `${detail?.path ?? file}:${Math.max(line, 1)}`;
}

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

/** What a check found, without the document that it is about. */
export function findingLines(check: CheckResult, style: Style): string[] {
  const { expected, actual, written, stderr } = check;
  const rejection = unquotedRejection(check);
  return [
    ...(written ? documentLines(`written as ${written.encoding}`, written, style) : []),
    ...violationLines(check.violations, style),
    ...(rejection ? labelled("rejected with", textBlock(rejection, style), style) : []),
    ...(expected && actual ? valueDiff(expected.text, actual.text, style) : []),
    ...(actual && !expected
      ? labelled("read as", textBlock(actual.text || "(no values)", style), style)
      : []),
    ...(stderr ? labelled("standard error", textBlock(stderr, style), style) : []),
  ];
}

function checkLines(check: CheckResult, detail: CaseDetail | undefined, style: Style): string[] {
  const document = detail?.documents[check.document ?? -1];
  return [
    ...(document ? documentLines(`${document.encoding} document`, document, style) : []),
    ...findingLines(check, style),
  ];
}

/** Everything known about one failure, under a line with its ID. */
export function failureLines(
  run: Run,
  result: CaseResult,
  detail: CaseDetail | undefined,
  style: Style,
): string[] {
  const { paint } = style;
  const failed = failedChecks(result);
  const shown = style.verbose ? failed : failed.slice(0, 1);
  const hidden = failed.length - shown.length;
  const rerun = rerunCommand(run, result.id);
  const compared = shown.some((check) => check.expected && check.actual);
  const explained = shown.some((check) => check.violations.length > 0);
  const body = [
    paint.cyan(oneLine(locationOf(result, detail))),
    ...(detail && !compared ? labelled("expectation", textBlock(detail.expectation, style), style) : []),
    ...(!explained && result.reason ? textBlock(result.reason, style) : []),
    ...shown.flatMap((check) => checkLines(check, detail, style)),
    ...(hidden > 0 ? [paint.dim(`${countOf(hidden, "more check")} of this case failed`)] : []),
    ...(result.baseline ? labelled("baseline", [oneLine(result.baseline)], style) : []),
    ...(rerun ? labelled("rerun", [rerun], style) : []),
  ];
  return [`${paint.red(result.verdict.toUpperCase())} ${paint.bold(oneLine(result.id))}`, ...indent(body)];
}
