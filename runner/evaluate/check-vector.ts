import { difference, type Value } from "../../codec/index.js";
import type { Implementation } from "../implementations/interface/implementation.js";
import { mismatch } from "./mismatch.js";
import type { VectorRule } from "../suite/cases/case.js";
import { checkGroups } from "./check-groups.js";
import { acceptedInvalid } from "./expectation.js";
import { ask, crashed, failed, type Finding, passed, rejectedValid, skipped, violation } from "./findings.js";
import type { Specimen } from "../suite/cases/specimen.js";
import { NO_SOURCES, unknownSymbolsIn, withoutSources } from "./support.js";

/** Compares values with those that the reference reads, as far as the implementation can report them. */
export function compareWithReference(
  expected: readonly Value[],
  actual: readonly Value[],
  knowsSources: boolean,
  code: string,
  message: string,
): Finding {
  const differences =
    knowsSources || unknownSymbolsIn(expected) === "none"
      ? difference(expected, actual)
      : difference(withoutSources(expected), withoutSources(actual));
  const [first] = differences;
  if (first === undefined)
    return knowsSources || unknownSymbolsIn(expected) !== "source" ? passed() : skipped(NO_SOURCES);
  return {
    ...failed([violation(code, message, differences)]),
    ...mismatch(expected, actual, first.path),
  };
}

export async function checkVector(
  implementation: Implementation,
  specimen: Specimen,
  given: VectorRule,
): Promise<Finding> {
  const reads11 = implementation.capabilities.ionVersions.includes("1.1");
  const rule = given !== "bad-without-1.1" ? given : reads11 ? "good" : "bad";
  const answer = await ask(() => implementation.read(specimen.bytes));
  if (answer.status === "error") return crashed(answer);
  if (answer.status === "rejected")
    return rule === "bad" ? passed(answer) : failed([rejectedValid(answer)], answer);
  if (rule === "bad")
    return {
      ...failed([acceptedInvalid(specimen, "the file is among the bad vectors")]),
      ...mismatch(undefined, answer.values, []),
    };
  const { values, error } = specimen.reading();
  if (error !== undefined)
    return skipped(
      `there are no values to compare with, as the reference cannot read the file: ${error.message}`,
    );
  const knowsSources = implementation.capabilities.unknownSymbols === "source";
  const finding = compareWithReference(
    values,
    answer.values,
    knowsSources,
    "values",
    "the values read are not those that the reference reads",
  );
  return finding.verdict === "pass" && rule !== "good"
    ? checkGroups(implementation, specimen, answer.values, rule)
    : finding;
}
