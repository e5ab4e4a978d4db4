import { isFailure, type Results, RESULTS_FORMAT, type Run } from "../../reports/index.js";
import type { Case, Suite } from "../suite/cases/case.js";

/** @param detailed Whether to describe every case, or only those that failed, which is much quicker. */
export async function collectResults(
  suite: Suite,
  cases: readonly Case[],
  runs: Run[],
  detailed: boolean,
): Promise<Results> {
  const wanted = new Set(
    runs.flatMap((run) => (detailed ? run.cases : run.cases.filter(isFailure)).map(({ id }) => id)),
  );
  const results: Results = { format: RESULTS_FORMAT, runs };
  if (wanted.size > 0) {
    const { caseDetail } = await import("../evaluate/records/case-detail.js");
    results.details = Object.fromEntries(
      cases.filter(({ id }) => wanted.has(id)).map((testCase) => [testCase.id, caseDetail(testCase)]),
    );
  }
  if (suite.errata.length > 0) results.errata = [...suite.errata];
  if (suite.problems.length > 0) results.problems = [...suite.problems];
  return results;
}
