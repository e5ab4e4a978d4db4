import { type CaseResult, isFailure } from "../../../reports/index.js";
import type { Baseline } from "./baseline-file.js";
import { deciding, entriesFor } from "./excuse.js";

/** The reason that one of the baselines gives for this failure. With another effect, it may have another cause. */
export function knownCauseOf(baselines: readonly Baseline[], result: CaseResult): string | undefined {
  const { id, effect } = result;
  if (!isFailure(result) || effect === undefined) return undefined;
  return baselines
    .flatMap((baseline) => deciding(entriesFor(baseline, id)))
    .find(({ effects, reason }) => effects.includes(effect) && reason !== "")?.reason;
}
