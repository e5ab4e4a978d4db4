import { filesOf, groupByCause } from "../causes.js";
import { oneLine } from "../inert.js";
import { standingOf } from "../outcome.js";
import { detailOf, isUnexpected, type CaseResult, type Results, type Run } from "../results.js";
import { countOf } from "../wording.js";
import { failureLines } from "./failure.js";
import { indent, type Style } from "./lines.js";

/** Causes past this many get a line each, and no example. */
const MAX_EXAMPLES = 12;

function causeLines(
  results: Results,
  run: Run,
  failures: CaseResult[],
  noun: string,
  style: Style,
): string[] {
  if (failures.length === 0) return [];
  const { paint, verbose, maxWidth } = style;
  const causes = groupByCause(failures);
  const lines = causes.flatMap((cause, index) => {
    const size = countOf(cause.cases.length, "case");
    const heading = `${paint.bold(`${index + 1}.`)} ${paint.red(size)}: ${paint.bold(oneLine(cause.title, maxWidth))}`;
    if (!verbose && index >= MAX_EXAMPLES) {
      const line = `${heading} ${paint.dim(`(${oneLine(cause.example.id, maxWidth)})`)}`;
      return index === MAX_EXAMPLES ? ["", line] : [line];
    }
    const spread = cause.cases.length > 1 ? [paint.dim(`in ${oneLine(filesOf(cause), maxWidth * 2)}`)] : [];
    const shown = (verbose ? cause.cases : [cause.example]).flatMap((result) => [
      "",
      ...failureLines(run, result, detailOf(results, result.id), style),
    ]);
    return ["", heading, ...indent([...spread, ...shown], 3)];
  });
  const abridged = !verbose && failures.length > Math.min(causes.length, MAX_EXAMPLES);
  const hint = abridged ? paint.dim(" (--verbose shows every one)") : "";
  const title = `${countOf(failures.length, noun)}, ${countOf(causes.length, "likely cause")}`;
  return ["", paint.bold(paint.red(title)) + hint, ...lines];
}

/** The failures of a run by cause. Those that do not fail the run are shown only when verbose. */
export function failureSections(results: Results, run: Run, style: Style): string[] {
  const excused = (style.verbose ? ["baselined", "unscored"] : []).flatMap((standing) => {
    const failures = run.cases.filter((result) => standingOf(result) === standing);
    return causeLines(results, run, failures, `${standing} failure`, style);
  });
  return [...excused, ...causeLines(results, run, run.cases.filter(isUnexpected), "failure", style)];
}
