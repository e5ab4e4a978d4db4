import type { CaseResult } from "../format/results.js";

/** The turn in which a shard was dealt each of its cases. A derived case is dealt with its base. */
function placed(cases: readonly CaseResult[]): { result: CaseResult; turn: number }[] {
  const turns = new Map<string, number>();
  return cases.map((result) => {
    const key = result.base ?? result.id;
    if (!turns.has(key)) turns.set(key, turns.size);
    return { result, turn: turns.get(key) as number };
  });
}

/** Deals the cases of shards back together, one from each in turn. */
export function inSuiteOrder(shards: readonly (readonly CaseResult[])[]): CaseResult[] {
  return shards
    .flatMap(placed)
    .sort((left, right) => left.turn - right.turn)
    .map(({ result }) => result);
}
