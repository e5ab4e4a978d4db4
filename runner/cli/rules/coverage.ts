import type { SizeFamily } from "../../../dsl/generate/sizes/index.js";
import { type Case, isErratum, isUnsettled } from "../../suite/cases/case.js";
import { DERIVED_RULES } from "../../suite/rules/derived-rules.js";
import type { Rule } from "../../suite/rules/rule-index.js";

/** A rule and what tests it. */
export interface CoveredRule extends Rule {
  /** The IDs of the cases that cite it. */
  readonly cases: readonly string[];
  /** The families of large documents that cite it. */
  readonly families: readonly string[];
  /** A deep run has a check for it. */
  readonly derived: boolean;
  /** A failure somewhere would be reported as breaking it and, if it is required, would count. */
  readonly tested: boolean;
}

type Family = Pick<SizeFamily, "name" | "rules">;

export function coverageOf(
  rules: Iterable<Rule>,
  cases: readonly Case[],
  sizeFamilies: readonly Family[],
): CoveredRule[] {
  const citing = new Map<string, Case[]>();
  for (const testCase of cases) {
    for (const id of isErratum(testCase) ? [] : (testCase.rules ?? [])) {
      if (citing.get(id)?.push(testCase) === undefined) citing.set(id, [testCase]);
    }
  }
  return [...rules].map((rule) => {
    const own = citing.get(rule.id) ?? [];
    const families = sizeFamilies.filter((family) => family.rules.includes(rule.id));
    const derived = Object.values<string>(DERIVED_RULES).includes(rule.id);
    const counting = own.filter((testCase) => rule.level !== "required" || !isUnsettled(testCase));
    return {
      ...rule,
      cases: own.map(({ id }) => id),
      families: families.map(({ name }) => name),
      derived,
      tested: derived || [...counting, ...families].some((test) => test.rules![0] === rule.id),
    };
  });
}

/** What is wrong with a rule's tests or its excuse, if anything. */
export function gapOf({ tested, untested, cases, families }: CoveredRule): string | undefined {
  if (tested) return untested === undefined ? undefined : "has a test, yet states a reason for having none";
  if (untested !== undefined) return undefined;
  return cases.length + families.length === 0
    ? "has no test and no stated reason"
    : "is cited, but no scored case has it as its first rule, so no failure can break it";
}
