import { filesOf, groupByCause, sizeOf } from "../analysis/causes.js";
import { oneLine } from "../common/inert.js";
import { standingOf } from "../analysis/outcome.js";
import { detailOf, isUnexpected, type CaseResult, type Results, type Run } from "../format/results.js";
import { countOf } from "../common/wording.js";
import { failureLines, locationOf } from "./failure.js";
import { indent, type Style } from "./lines.js";

/** How many causes get an example, and how many at least a line. Several runs must share the screen. */
const ONE_RUN = { examples: 10, listed: 40 };
const SEVERAL_RUNS = { examples: 2, listed: 10 };
const EVERYTHING = { examples: Infinity, listed: Infinity };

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
  const { examples, listed } = verbose ? EVERYTHING : results.runs.length > 1 ? SEVERAL_RUNS : ONE_RUN;
  const lines = causes.slice(0, listed).flatMap((cause, index) => {
    const size = sizeOf(cause);
    const heading = `${paint.bold(`${index + 1}.`)} ${paint.red(size)}: ${paint.bold(oneLine(cause.title, maxWidth))}`;
    if (index >= examples) {
      const place = locationOf(cause.example, detailOf(results, cause.example.id));
      const line = `${heading} ${paint.dim(`(${oneLine(place, maxWidth)})`)}`;
      return index === examples ? ["", line] : [line];
    }
    const spread = cause.cases.length > 1 ? [paint.dim(`in ${oneLine(filesOf(cause), maxWidth * 2)}`)] : [];
    const shown = (verbose ? cause.cases : [cause.example]).flatMap((result) => [
      "",
      ...failureLines(run, result, detailOf(results, result.id), style),
    ]);
    return ["", heading, ...indent([...spread, ...shown], 3)];
  });
  const abridged = !verbose && failures.length > Math.min(causes.length, examples);
  const rest = causes.slice(listed);
  const restSize = countOf(rest.flatMap(({ cases }) => cases).length, "case");
  if (rest.length > 0) lines.push(paint.dim(`… ${countOf(rest.length, "more cause")}, with ${restSize}`));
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
