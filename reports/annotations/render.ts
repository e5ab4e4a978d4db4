import { groupByCause } from "../analysis/causes.js";
import { clip, oneLine, terminalText } from "../common/inert.js";
import { runLabels } from "../analysis/labels.js";
import { detailOf, isUnexpected, type CaseResult, type Results } from "../format/results.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";

/** GitHub shows only the first few annotations of a job, and the rest would just lengthen the log. */
const MAX_ANNOTATIONS = 50;

function percentEncode(text: string, special: RegExp): string {
  return terminalText(text).replace(special, (character) => encodeURIComponent(character));
}

function errorCommand(properties: Record<string, string | number>, message: string): string {
  const list = Object.entries(properties).map(
    ([key, value]) => `${key}=${percentEncode(String(value), /[%\n:,]/g)}`,
  );
  return `::error ${list.join(",")}::${percentEncode(clip(message, 4000), /[%\n]/g)}\n`;
}

/** GitHub Actions workflow commands that annotate malformed tests and failures, each cause once before any twice. */
export function renderAnnotations(results: Results): string {
  const style = styleOf({ color: false, verbose: false });
  const labels = runLabels(results.runs);
  const problems = (results.problems ?? []).slice(0, MAX_ANNOTATIONS);
  const failures = results.runs
    .flatMap((run, index) =>
      groupByCause(run.cases.filter(isUnexpected)).flatMap(({ example, cases }) => {
        const ordered: CaseResult[] = [example, ...cases.filter((result) => result !== example)];
        return ordered.map((result, rank) => ({ run, label: labels[index], result, rank }));
      }),
    )
    .sort((left, right) => left.rank - right.rank)
    .slice(0, MAX_ANNOTATIONS - problems.length);
  return [
    ...problems.map(({ file, line, column, message }) =>
      errorCommand({ file, line, col: column, title: "Malformed test" }, message),
    ),
    ...failures.map(({ run, label, result }) => {
      const detail = detailOf(results, result.id);
      const title = oneLine(`${label}: ${result.reason ?? result.verdict}`, 200);
      const place = { file: detail?.path ?? result.file, line: Math.max(result.line, 1) };
      return errorCommand({ ...place, title }, failureLines(run, result, detail, style).join("\n"));
    }),
  ].join("");
}
