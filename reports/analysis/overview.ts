import { countOf, listSome } from "../common/wording.js";
import { EFFECTS, type Effect, type Run } from "../format/results.js";
import type { Fault } from "./faults.js";

export interface EffectCount {
  effect: Effect;
  faults: number;
  cases: number;
}

/** How many faults have each effect, the worst first. */
export function countByEffect(faults: readonly Fault[]): EffectCount[] {
  return EFFECTS.map((effect) => {
    const members = faults.filter((fault) => fault.effect === effect);
    return {
      effect,
      faults: members.length,
      cases: members.reduce((sum, { cases }) => sum + cases.length, 0),
    };
  });
}

/** What a deep run would add to a plain one, if the results say. */
export function describeDeepOffers({
  deep,
  deepOffers,
}: Pick<Run, "deep" | "deepOffers">): string | undefined {
  if (deep || !deepOffers) return undefined;
  const { readers, writers, trees } = deepOffers;
  const offers = Object.entries({ reader: readers, writer: writers, tree: trees }).flatMap(([noun, names]) =>
    names.length > 0 ? [`${countOf(names.length, noun)} (${listSome(names, 3)})`] : [],
  );
  return `--deep would add ${offers.length > 0 ? `${offers.join(", ")} and ` : ""}large documents.`;
}
