import { describeEffectChange } from "../analysis/effects.js";
import { pathOf } from "../analysis/expectation.js";
import { numberRepeats } from "../analysis/labels.js";
import { standingOf } from "../analysis/outcome.js";
import { failedChecks, firstLeaf } from "../analysis/violations.js";
import { groupBy } from "../common/group-by.js";
import { inPieces } from "../common/pieces.js";
import { detailOf, isUnexpected, type CaseResult, type Results, type Run } from "../format/results.js";
import { failureLines } from "../terminal/failure.js";
import { styleOf } from "../terminal/lines.js";
import { runTests } from "./run-tests.js";
import { attributeList, attributeText, testCaseXml, type Outcome, type Tag } from "./test-case.js";

type Counts = Record<"tests" | "failures" | "errors" | "skipped", number>;

interface TestSuite {
  name: string;
  counts: Counts;
  /** Made as they are written, so that only one is held at a time. */
  tests: Iterable<string>;
}

const STYLE = { ...styleOf({ color: false, verbose: true }), maxLines: 40, maxWidth: 400 };
const COUNTED = { failure: "failures", error: "errors", skipped: "skipped" } as const;

/** JUnit has no expected failure. As a skip it neither breaks the build nor looks like a pass. */
function tagOf(result: CaseResult): Tag | undefined {
  if (result.verdict === "pass") return undefined;
  if (!isUnexpected(result)) return "skipped";
  return result.verdict === "fail" ? "failure" : "error";
}

function caseOutcome(results: Results, run: Run, result: CaseResult): Outcome | undefined {
  const tag = tagOf(result);
  if (!tag) return undefined;
  const reason = result.reason ?? result.verdict;
  if (tag === "skipped") {
    const standing = standingOf(result);
    return {
      tag,
      attributes: { message: standing === "skip" ? reason : `${standing}: ${result.baseline || reason}` },
    };
  }
  const type = firstLeaf(failedChecks(result).flatMap((check) => check.violations))?.code ?? result.verdict;
  const blame = result.blame && `the ${result.blame}'s fault`;
  const message = [blame, describeEffectChange(result), reason].filter(Boolean).join(": ");
  return { tag, attributes: { message, type }, body: failureLines(results, run, result, STYLE).join("\n") };
}

function countTags(tags: readonly (Tag | undefined)[]): Counts {
  const counts = { tests: tags.length, failures: 0, errors: 0, skipped: 0 };
  for (const tag of tags) if (tag) counts[COUNTED[tag]]++;
  return counts;
}

function* caseTests(results: Results, run: Run, classname: string, cases: CaseResult[]): Generator<string> {
  const place = { path: "", attributes: "" };
  for (const result of cases) {
    const path = pathOf(result, detailOf(results, result));
    if (path !== place.path || !place.attributes) {
      place.path = path;
      place.attributes = attributeList({ classname, file: path });
    }
    const attributes = ` name="${attributeText(result.id)}"${place.attributes} line="${result.line}"`;
    yield testCaseXml(attributes, caseOutcome(results, run, result));
  }
}

function caseSuites(results: Results, run: Run, reader: string): TestSuite[] {
  // What a writer spoilt is filed under that writer.
  const owners = groupBy(run.cases, ({ blame, via }) =>
    blame === "writer" ? `${via?.from} writing for ${reader}` : reader,
  );
  return [...owners].flatMap(([name, owned]) =>
    Array.from(
      groupBy(owned, ({ file }) => file),
      ([file, cases]) => {
        // CI systems split a class name at its dots to make a tree.
        const classname = [name, ...file.split("/")].map((part) => part.replaceAll(".", "_")).join(".");
        return {
          name: `${name}: ${file}`,
          counts: countTags(cases.map(tagOf)),
          tests: caseTests(results, run, classname, cases),
        };
      },
    ),
  );
}

function runSuite(results: Results): TestSuite[] {
  const all = runTests(results);
  const tests = all.map(({ name, type, outcome }) =>
    testCaseXml(attributeList({ name, classname: type }), outcome),
  );
  return all.length > 0
    ? [{ name: "ion-conformance", counts: countTags(all.map(({ outcome }) => outcome.tag)), tests }]
    : [];
}

function* parts(results: Results): Generator<string> {
  // Without the version, so that a test keeps its history in CI when the library is released.
  const names = numberRepeats(results.runs.map(({ implementation }) => implementation.name));
  const suites = [
    ...results.runs.flatMap((run, index) => caseSuites(results, run, names[index] ?? "")),
    ...runSuite(results),
  ];
  const total = (key: keyof Counts): number => suites.reduce((sum, { counts }) => sum + counts[key], 0);
  const totals = { tests: total("tests"), failures: total("failures"), errors: total("errors") };
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributeList({ name: "ion-conformance", ...totals, time: 0 })}>\n`;
  for (const { name, counts, tests } of suites) {
    yield `  <testsuite${attributeList({ name, ...counts, time: 0 })}>\n`;
    yield* tests;
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}

/** The JUnit report in pieces, so that it need never be held whole. */
export function junitPieces(results: Results): Iterable<string> {
  return inPieces(parts(results));
}

/** JUnit XML, with a suite for each implementation and file. */
export function renderJunit(results: Results): string {
  return [...junitPieces(results)].join("");
}
