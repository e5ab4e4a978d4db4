import * as reports from "../../reports/index.js";
import { damagedJson } from "../inputs/json.js";
import { SAMPLE_RESULTS } from "../inputs/results.js";
import { attempt, ensure, type Target } from "../target.js";

/** Whatever is accepted as a results file can be rendered in every format, compared and merged. */
export const RESULTS: Target = {
  name: "results",
  input: (random) => damagedJson(SAMPLE_RESULTS, random),
  check(input, random) {
    const results = attempt(reports.ResultsError, () => reports.parseResults(Buffer.from(input).toString()));
    if (results instanceof reports.ResultsError) return false;
    const json = reports.renderJson(results);
    ensure(
      reports.renderJson(reports.parseResults(json)) === json,
      "the file changes when it is written again",
    );
    const style = { color: false, verbose: random.chance(0.5) };
    const terminal = reports.renderTerminal(results, style);
    ensure(!terminal.includes("\x1b"), "an escape character reaches the terminal");
    reports.renderJunit(results);
    reports.renderMarkdown(results);
    reports.renderAnnotations(results);
    reports.renderBadge(results);
    reports.renderHtml(results, { script: "", styles: "" });
    attempt(reports.ResultsError, () =>
      reports.renderComparison(reports.compareResults(SAMPLE_RESULTS, results), style),
    );
    attempt(reports.ResultsError, () => reports.mergeResults([results, SAMPLE_RESULTS]));
    return true;
  },
};
