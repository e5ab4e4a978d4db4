import { runLabels } from "../analysis/labels.js";
import { whyIncomplete } from "../analysis/outcome.js";
import type { Results, Run } from "../format/results.js";
import type { Outcome, Tag } from "./test-case.js";

/** A test that stands for something other than a case. */
export interface RunTest {
  name: string;
  type: string;
  outcome: Outcome;
}

function runTest(tag: Tag, type: string, name: string, message: string, body?: string): RunTest {
  return {
    name,
    type,
    outcome: { tag, attributes: tag === "skipped" ? { message } : { message, type }, body },
  };
}

function testsOfRun(run: Run, label: string): RunTest[] {
  const incomplete = whyIncomplete(run);
  return [
    ...(incomplete
      ? [runTest(run.incomplete ? "error" : "failure", "incomplete-run", label, incomplete)]
      : []),
    ...(run.staleBaseline ?? []).map((entry) =>
      runTest("failure", "stale-baseline", `${label}: ${entry}`, "no longer fails, or matches no case"),
    ),
    ...(run.warnings ?? []).map(({ code, message, stderr }, index) =>
      runTest(
        run.strict ? "failure" : "skipped",
        "warning",
        `${label}: warning ${index + 1}, ${code}`,
        message,
        stderr,
      ),
    ),
  ];
}

/** Without these, CI would show a broken run as green. What fails no run is a skipped test, which CI shows. */
export function runTests({ runs, problems = [], notices = [] }: Results): RunTest[] {
  const labels = runLabels(runs);
  return [
    ...problems.map(({ file, line, column, message, excerpt }) =>
      runTest("error", "malformed-test", `${file}:${line}:${column}`, message, excerpt),
    ),
    ...runs.flatMap((run, index) => testsOfRun(run, labels[index] ?? "")),
    ...notices.map((notice, index) => runTest("skipped", "notice", `notice ${index + 1}`, notice)),
  ];
}
