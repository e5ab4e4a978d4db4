import {
  type CaseDetail,
  isFailure,
  isUnexpected,
  type Results,
  RESULTS_FORMAT,
  type Run,
} from "../../reports/index.js";
import { caseDetail } from "../evaluate/records/case-detail.js";
import { WITHOUT_LISTING } from "../evaluate/records/document-record.js";
import { largeCaseDetail } from "../evaluate/records/large-case-detail.js";
import { REFERENCE_NAME } from "../implementations/reference/reference.js";
import type { Case, Suite } from "../suite/cases/case.js";
import { isLarge } from "../suite/derived/large-cases.js";
import { ruleRecords } from "../suite/rules/rule-index.js";

/** What results say of the cases that nothing failed: nothing, where their files are, or all but the listings. */
export type Coverage = "failures" | "places" | "all";

function detailFor(testCase: Case, hasFailed: boolean, coverage: Coverage): CaseDetail {
  if (isLarge(testCase)) return largeCaseDetail(testCase);
  if (hasFailed) return caseDetail(testCase);
  return coverage === "all"
    ? caseDetail(testCase, WITHOUT_LISTING)
    : { names: [], path: testCase.path, expectation: "", documents: [] };
}

export async function collectResults(
  suite: Suite,
  cases: readonly Case[],
  runs: Run[],
  coverage: Coverage,
): Promise<Results> {
  const hasFailed = new Map<string, boolean>();
  const rules = new Set<string>();
  for (const run of runs) {
    for (const result of run.cases) {
      const id = result.base ?? result.id;
      if (isFailure(result)) hasFailed.set(id, true);
      else if (coverage !== "failures" && !hasFailed.has(id)) hasFailed.set(id, false);
      for (const rule of result.rules ?? []) rules.add(rule);
    }
  }
  const results: Results = { format: RESULTS_FORMAT, runs };
  if (hasFailed.size > 0) {
    const described = cases.filter(({ id }) => hasFailed.has(id));
    results.details = Object.fromEntries(
      described.map((each) => [each.id, detailFor(each, hasFailed.get(each.id)!, coverage)]),
    );
  }
  if (rules.size > 0) results.rules = ruleRecords([...rules].sort());
  if (suite.errata.length > 0) results.errata = [...suite.errata];
  if (suite.problems.length > 0) results.problems = [...suite.problems];
  const referenceFails = runs.some(
    (run) => run.implementation.name === REFERENCE_NAME && run.cases.some(isUnexpected),
  );
  if (referenceFails && suite.caveats?.length) results.notices = [...suite.caveats];
  return results;
}
