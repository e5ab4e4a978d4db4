import { isFailure, isUnexpected, type Results, RESULTS_FORMAT, type Run } from "../../reports/index.js";
import { caseDetail } from "../evaluate/records/case-detail.js";
import { largeCaseDetail } from "../evaluate/records/large-case-detail.js";
import { REFERENCE_NAME } from "../implementations/reference/reference.js";
import type { Case, Suite } from "../suite/cases/case.js";
import { isLarge } from "../suite/derived/large-cases.js";
import { ruleRecords } from "../suite/rules/rule-index.js";

/** @param detailed Whether to describe every case, or only those that failed, which is much quicker. */
export async function collectResults(
  suite: Suite,
  cases: readonly Case[],
  runs: Run[],
  detailed: boolean,
): Promise<Results> {
  const wanted = new Set<string>();
  const rules = new Set<string>();
  for (const result of runs.flatMap((run) => run.cases)) {
    if (detailed || isFailure(result)) wanted.add(result.base ?? result.id);
    for (const rule of result.rules ?? []) rules.add(rule);
  }
  const results: Results = { format: RESULTS_FORMAT, runs };
  if (wanted.size > 0) {
    const described = cases.filter(({ id }) => wanted.has(id));
    results.details = Object.fromEntries(
      described.map((each) => [each.id, isLarge(each) ? largeCaseDetail(each) : caseDetail(each)]),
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
