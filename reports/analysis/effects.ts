import { EFFECTS, isFailure, type CaseResult, type CheckResult, type Effect } from "../format/results.js";

export const EFFECT_WORDS: Record<Effect, { heading: string; meaning: string }> = {
  "wrong-value": {
    heading: "Wrong values",
    meaning: "valid data was read, written or compared as something else, with no error",
  },
  crash: {
    heading: "Crashes",
    meaning: "it crashed, hung, or failed in a way that is not its way of refusing data",
  },
  "rejects-valid": { heading: "Refuses valid data", meaning: "valid data gave an error" },
  "accepts-invalid": { heading: "Accepts invalid data", meaning: "invalid data gave no error" },
};

/** For files from before there were effects. Any other code says that a value differs. */
const EFFECTS_OF_CODES = new Map<string, Effect | undefined>([
  ["accepted", "accepts-invalid"],
  ["rejected", "rejects-valid"],
  ["set-up-rejected", "rejects-valid"],
  ["write-refused", "rejects-valid"],
  // The test is at fault.
  ["unresolved-address", undefined],
]);

function effectsOfCheck({ effect, verdict, violations }: CheckResult): (Effect | undefined)[] {
  if (effect) return [effect];
  if (verdict === "error") return ["crash"];
  return violations.map(({ code }) =>
    EFFECTS_OF_CODES.has(code) ? EFFECTS_OF_CODES.get(code) : "wrong-value",
  );
}

/** 0 for the worst. An unknown effect comes last. */
export function severityOf(effect: Effect | undefined): number {
  return effect ? EFFECTS.indexOf(effect) : EFFECTS.length;
}

/** A failure's effect: as recorded, or else as its violations show. */
export function effectOf(result: Pick<CaseResult, "verdict" | "effect" | "checks">): Effect | undefined {
  if (!isFailure(result)) return undefined;
  if (result.effect) return result.effect;
  const found = result.checks.filter(isFailure).flatMap(effectsOfCheck);
  return (
    EFFECTS.find((effect) => found.includes(effect)) ?? (result.verdict === "error" ? "crash" : undefined)
  );
}

type Listed = Pick<CaseResult, "verdict" | "effect" | "checks" | "baselineEffects">;

/** Why a baseline that lists a failure does not excuse it. */
export function describeEffectChange(result: Listed): string | undefined {
  if (!result.baselineEffects?.length) return undefined;
  return `was listed as ${result.baselineEffects.join(" or ")}, is now ${effectOf(result) ?? "something else"}`;
}

export function describeEffect(result: Listed): string | undefined {
  const change = describeEffectChange(result);
  return change ? `${change}, so the baseline does not excuse it` : effectOf(result);
}
