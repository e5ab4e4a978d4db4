import { groupBy } from "../common/group-by.js";
import { oneLine, xmlText } from "../common/inert.js";
import { numberRepeats, runLabels } from "../analysis/labels.js";
import { standingOf, whyIncomplete } from "../analysis/outcome.js";
import { detailOf, type CaseResult, type Results, type Run } from "../format/results.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";
import { failedChecks, firstLeaf } from "../analysis/violations.js";

type Attributes = Record<string, string | number>;

interface TestCase {
  attributes: Attributes;
  outcome?: { tag: "failure" | "error" | "skipped"; attributes: Attributes; body?: string };
}

interface TestSuite {
  name: string;
  tests: TestCase[];
}

function element(tag: string, attributes: Attributes, content = ""): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${xmlText(oneLine(String(value)))}"`,
  );
  return `<${tag}${list.join("")}${content ? `>${content}</${tag}>` : "/>"}`;
}

const STYLE = { ...styleOf({ color: false, verbose: true }), maxLines: 40, maxWidth: 400 };

function caseOutcome(results: Results, run: Run, result: CaseResult): TestCase["outcome"] {
  const standing = standingOf(result);
  if (standing === "pass") return undefined;
  const reason = result.reason ?? result.verdict;
  if (standing === "fail" || standing === "error") {
    const type = firstLeaf(failedChecks(result).flatMap((check) => check.violations))?.code ?? standing;
    const body = failureLines(run, result, detailOf(results, result.id), STYLE).join("\n");
    return { tag: standing === "fail" ? "failure" : "error", attributes: { message: reason, type }, body };
  }
  // JUnit has no expected failure. As a skip it neither breaks the build nor looks like a pass.
  const message = standing === "skip" ? reason : `${standing}: ${result.baseline || reason}`;
  return { tag: "skipped", attributes: { message } };
}

function caseSuites(results: Results, run: Run, name: string): TestSuite[] {
  return [...groupBy(run.cases, ({ file }) => file)].map(([file, cases]) => ({
    name: `${name}: ${file}`,
    tests: cases.map((result) => ({
      attributes: {
        name: result.id,
        // CI systems split a class name at its dots to make a tree.
        classname: [name, ...file.split("/")].map((part) => part.replaceAll(".", "_")).join("."),
        file: detailOf(results, result.id)?.path ?? file,
        line: result.line,
        time: 0,
      },
      outcome: caseOutcome(results, run, result),
    })),
  }));
}

function fault(
  tag: "failure" | "error",
  type: string,
  name: string,
  message: string,
  body?: string,
): TestCase {
  return {
    attributes: { name, classname: type, time: 0 },
    outcome: { tag, attributes: { message, type }, body },
  };
}

/** What fails a run without being a case. Without these, CI would show a broken run as green. */
function faultSuite({ runs, problems = [] }: Results): TestSuite[] {
  const labels = runLabels(runs);
  const tests = [
    ...problems.map(({ file, line, column, message, excerpt }) =>
      fault("error", "malformed-test", `${file}:${line}:${column}`, message, excerpt),
    ),
    ...runs.flatMap((run, index) => {
      const incomplete = whyIncomplete(run);
      const stale = (run.staleBaseline ?? []).map((entry) =>
        fault(
          "failure",
          "stale-baseline",
          `${labels[index]}: ${entry}`,
          "no longer fails, or matches no case",
        ),
      );
      return incomplete
        ? [fault("error", "incomplete-run", `${labels[index]}`, incomplete), ...stale]
        : stale;
    }),
  ];
  return tests.length > 0 ? [{ name: "ion-conformance", tests }] : [];
}

function counts(tests: readonly TestCase[]): Record<"tests" | "failures" | "errors" | "skipped", number> {
  const count = (tag: string): number => tests.filter(({ outcome }) => outcome?.tag === tag).length;
  return {
    tests: tests.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
  };
}

function suiteXml({ name, tests }: TestSuite): string {
  const lines = tests.map(({ attributes, outcome }) => {
    const content = outcome && element(outcome.tag, outcome.attributes, xmlText(outcome.body ?? ""));
    return `    ${element("testcase", attributes, content)}\n`;
  });
  return `  ${element("testsuite", { name, ...counts(tests), time: 0 }, `\n${lines.join("")}  `)}\n`;
}

/** JUnit XML, with a suite for each implementation and file. */
export function renderJunit(results: Results): string {
  // Without the version, so that a test keeps its history in CI when the library is released.
  const names = numberRepeats(results.runs.map(({ implementation }) => implementation.name));
  const suites = [
    ...results.runs.flatMap((run, index) => caseSuites(results, run, names[index] ?? "")),
    ...faultSuite(results),
  ];
  const { tests, failures, errors } = counts(suites.flatMap((suite) => suite.tests));
  const attributes = { name: "ion-conformance", tests, failures, errors, time: 0 };
  const root = element("testsuites", attributes, `\n${suites.map(suiteXml).join("")}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
