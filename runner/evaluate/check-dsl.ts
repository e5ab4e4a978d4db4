import type { Value } from "../../codec/index.js";
import type { Expectation } from "../../dsl/index.js";
import { firstLeaf } from "../../reports/internal.js";
import type { Implementation, Rejected } from "../implementations/interface/implementation.js";
import { mismatch } from "./mismatch.js";
import { ClauseEvaluator, type Observation, UnresolvedAddress } from "./expectation.js";
import { ask, crashed, failed, type Finding, passed, skipped, violation } from "./findings.js";
import type { Specimen } from "../suite/cases/specimen.js";
import { NO_SOURCES, unknownSymbolsIn, withoutSources } from "./support.js";

const asTheyAre = (values: readonly Value[]): readonly Value[] => values;

/** A deep run asks about one document many times. */
const setUps = new WeakMap<Specimen, Uint8Array | undefined>();

/** A rejection proves nothing if the library already rejects the valid part of the document. */
async function checkSetUp(
  implementation: Implementation,
  specimen: Specimen,
  rejection: Rejected,
): Promise<Finding> {
  if (!setUps.has(specimen)) setUps.set(specimen, specimen.setUp());
  const setUp = setUps.get(specimen);
  const answer = setUp && (await ask(() => implementation.read(setUp)));
  if (answer === undefined || answer.status === "ok") return passed(rejection);
  if (answer.status === "error")
    return crashed({ ...answer, message: `on the set-up alone: ${answer.message}` });
  const cause = violation("rejected", `rejected the valid set-up: ${answer.message}`);
  const message = `the error is not the one under test: it also rejects the first ${setUp!.length} bytes alone, which are valid`;
  return failed([violation("set-up-rejected", message, [cause])], rejection);
}

function evaluate(
  expectation: Expectation,
  observation: Observation,
  specimen: Specimen,
  knowsSources: boolean,
): Finding {
  const evaluator = new ClauseEvaluator(observation, specimen, knowsSources ? asTheyAre : withoutSources);
  const violations = evaluator.violations(expectation);
  const needsSources =
    !knowsSources && observation.status === "ok" && unknownSymbolsIn(evaluator.consulted.flat()) === "source";
  // With sources hidden, a `not` may fail only because two of them can no longer be told apart.
  if (needsSources && violations.every(({ code }) => code === "not")) return skipped(NO_SOURCES);
  if (violations.length === 0) return passed();
  if (observation.status === "rejected") return failed(violations, observation);
  const { path } = firstLeaf(violations)!;
  return { ...failed(violations), ...mismatch(evaluator.unmet, observation.values, path) };
}

export async function checkDsl(
  implementation: Implementation,
  specimen: Specimen,
  expectation: Expectation,
): Promise<Finding> {
  const answer = await ask(() => implementation.read(specimen.bytes));
  if (answer.status === "error") return crashed(answer);
  try {
    const finding = evaluate(
      expectation,
      answer,
      specimen,
      implementation.capabilities.unknownSymbols === "source",
    );
    return finding.verdict === "pass" && answer.status === "rejected"
      ? await checkSetUp(implementation, specimen, answer)
      : finding;
  } catch (error) {
    if (!(error instanceof UnresolvedAddress)) throw error;
    return failed([violation("unresolved-address", error.message)]);
  }
}
