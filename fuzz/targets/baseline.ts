import { formatBaseline } from "../../runner/run/baseline/baseline-file.js";
import { applyBaseline, parseBaseline } from "../../runner/run/baseline/index.js";
import { UsageError } from "../../runner/system/usage-error.js";
import { mutate, textPieces } from "../inputs/mutate.js";
import { sampleRun } from "../inputs/results.js";
import { attempt, ensure, type Target } from "../target.js";

const BASELINE_TEXT = Buffer.from(
  "# Known\n\n# Ints\na.ion: fails  # wrong sum\nb.ion: *\nc\\d.ion: ?\n\n# End\n",
);
const PIECES = textPieces(
  "*",
  "*?",
  "#",
  "\\",
  "\n",
  "\r",
  "\r\n",
  "\t",
  " ",
  "\ufeff",
  "\u2028",
  "\u00a0",
  "[",
  "(",
);

/** A baseline keeps its entries when it is written again, and excuses only failures. */
export const BASELINE: Target = {
  name: "baseline",
  input: (random) => mutate(BASELINE_TEXT, random, PIECES),
  check(input) {
    const baseline = attempt(UsageError, () => parseBaseline(Buffer.from(input).toString(), "known.txt"));
    if (baseline instanceof UsageError) return false;
    const [before, after] = [baseline, parseBaseline(formatBaseline(baseline), "known.txt")].map(
      ({ entries }) => JSON.stringify(entries.map(({ pattern, reason }) => [pattern, reason])),
    );
    ensure(before === after, "the entries change when they are written again");
    const run = sampleRun();
    applyBaseline(baseline, run, []);
    const excused = run.cases.filter((result) => result.baseline !== undefined);
    ensure(
      excused.every(({ verdict }) => verdict === "fail" || verdict === "error"),
      "it excuses a case that did not fail",
    );
    return true;
  },
};
