import { equivalent } from "../../../codec/index.js";
import { clauseText, type Expectation, type TestCase } from "../../../dsl/index.js";
import { groupBy } from "../../../reports/internal.js";
import type { Warning } from "./finding.js";

/** The clauses on a case's path as they are spelt, less names and layout. */
function spelling(source: Buffer, { steps, expectation }: TestCase): string {
  const clauses = [...steps.flatMap(({ fragments }) => fragments), expectation];
  const keywords = steps.map(({ keyword, name }) => (name === null ? `${keyword} null` : keyword));
  return [...keywords, ...clauses.map(({ span }) => clauseText(source, span).replace(/\s+/g, " "))].join();
}

/**
 * A case that repeats another clause for clause, in the same test or under the same names.
 * Tests of different things often overlap in a case, and that is no slip.
 */
export function duplicateCases(cases: readonly TestCase[], source: Buffer): Warning[] {
  const alike = [...groupBy(cases, ({ fingerprint }) => fingerprint).values()];
  return alike
    .filter(({ length }) => length > 1)
    .flatMap((group) => {
      const seen = new Map<string, TestCase>();
      return group.flatMap((test): Warning[] => {
        const spelt = spelling(source, test);
        const keys = [`${test.steps[0]!.span.start} ${spelt}`, `named ${test.label} ${spelt}`];
        const first = keys.map((key) => seen.get(key)).find((found) => found !== undefined);
        for (const key of keys) if (!seen.has(key)) seen.set(key, first ?? test);
        if (first === undefined) return [];
        const message = `this case repeats the one at line ${first.line}`;
        return [{ code: "duplicate-case", message, span: test.steps.at(-1)!.span }];
      });
    });
}

function contradict(left: Expectation, right: Expectation): boolean {
  if (left.kind === "produces" && right.kind === "produces") return !equivalent(left.values, right.values);
  return (left.kind === "signals" && "values" in right) || (right.kind === "signals" && "values" in left);
}

/** Two cases with one document, which no implementation can both pass. */
export function conflictingCases(cases: readonly TestCase[]): Warning[] {
  const documents = groupBy(cases, ({ fragments }) => fragments.map(({ digest }) => digest).join());
  return [...documents.values()].flatMap((group) => {
    const firstOfEachKind = [...groupBy(group, ({ expectation }) => expectation.kind).values()].map(
      ([first]) => first!,
    );
    return group.flatMap(({ expectation, steps }): Warning[] => {
      const other = firstOfEachKind.find(
        (first) =>
          first.expectation.span.start < expectation.span.start && contradict(first.expectation, expectation),
      );
      if (other === undefined) return [];
      const expects = other.expectation.kind === "signals" ? "an error" : "values";
      const outcome = expects === "values" && expectation.kind !== "signals" ? "other values" : expects;
      const message = `the case at line ${other.line} expects ${outcome} from the same document, so one of the two must fail`;
      return [{ code: "conflicting-cases", message, span: steps.at(-1)!.span }];
    });
  });
}
