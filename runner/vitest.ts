import { afterAll, describe, it } from "vitest";
import type { Catalog } from "../codec/index.js";
import {
  type CaseResult,
  isFailure,
  isUnexpected,
  renderTerminal,
  type Run,
  summarize,
} from "../reports/index.js";
import { groupBy } from "../reports/internal.js";
import { applyBaseline, readBaseline } from "./run/baseline/index.js";
import { collectResults } from "./run/collect-results.js";
import { idMatcher } from "./suite/id-pattern.js";
import type { Implementation } from "./implementations/interface/implementation.js";
import { judgeCase } from "./evaluate/judge-case.js";
import { type ConformanceOptions, connectorOf } from "./run/run-suite.js";
import type { Case } from "./suite/cases/case.js";
import { everyCaseId } from "./suite/every-case-id.js";
import { loadSuite } from "./suite/load-suite.js";
import { selectCases } from "./suite/select-cases.js";

function runOf({ name, version }: Pick<Implementation, "name" | "version">, cases: CaseResult[]): Run {
  return { implementation: { name, version }, summary: summarize(cases), cases };
}

async function failureReport(
  implementation: Implementation,
  testCase: Case,
  result: CaseResult,
): Promise<string> {
  const results = await collectResults(
    { cases: [], errata: [], problems: [] },
    [testCase],
    [runOf(implementation, [result])],
    true,
  );
  const report = renderTerminal(results, { color: false, verbose: true });
  return `${result.reason}\n\n${report.slice(Math.max(0, report.search(/^\s*(FAIL|ERROR) /m)))}`;
}

/**
 * Declares a suite as vitest tests: a `describe` for each file and an `it` for each case.
 * Await it at the top level of a test file. A skip, an erratum and a baselined failure are skipped tests.
 */
export async function describeSuite(title: string, options: ConformanceOptions = {}): Promise<void> {
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const suite = await loadSuite(options);
  const cases = selectCases(suite, options);
  const allIds = baseline ? await everyCaseId(suite, options) : [];
  const entries = (baseline?.entries ?? []).map(({ pattern, reason }) => ({
    matches: idMatcher(pattern),
    reason,
  }));
  const connect = connectorOf(options);
  const started = new Map<Catalog, Promise<Implementation>>();
  const results: CaseResult[] = [];

  const judge = async (testCase: Case, skip: (note?: string) => void): Promise<void> => {
    if (!started.has(testCase.catalog))
      started.set(testCase.catalog, (async () => connect(testCase.catalog))());
    const implementation = await started.get(testCase.catalog)!;
    const result = await judgeCase(implementation, testCase);
    results.push(result);
    const listed = isFailure(result) ? entries.find(({ matches }) => matches(result.id)) : undefined;
    if (listed) skip(`baselined: ${listed.reason}`);
    else if (isUnexpected(result)) throw new Error(await failureReport(implementation, testCase, result));
    else if (result.verdict !== "pass")
      skip(`${result.unscored ? "unscored " : ""}${result.verdict}: ${result.reason}`);
  };

  describe(title, () => {
    afterAll(async () => {
      for (const outcome of await Promise.allSettled(started.values()))
        if (outcome.status === "fulfilled") await outcome.value.close?.();
    });
    for (const { file, line, column, message, excerpt = "" } of suite.problems) {
      it(`${file}:${line}:${column} is a well-formed test`, () => {
        throw new Error(`${message}\n${excerpt}`);
      });
    }
    for (const [file, inFile] of groupBy(cases, (testCase) => testCase.file)) {
      describe(file, () => {
        for (const testCase of inFile)
          it(testCase.id.replace(`${file}: `, ""), ({ skip }) => judge(testCase, skip));
      });
    }
    if (baseline === undefined) return;
    it("the baseline has no stale entries", () => {
      const run = runOf({ name: "", version: "" }, results);
      applyBaseline(baseline, run, allIds);
      if (run.staleBaseline)
        throw new Error(`no longer failing, or matching no case:\n${run.staleBaseline.join("\n")}`);
    });
  });
}
