import type { CheckResult, Violation } from "./results.js";

/** A tree of violations in reading order, each with its depth. */
export function* flattenViolations(roots: readonly Violation[]): Generator<[Violation, depth: number]> {
  const pending = roots.map((root): [Violation, number] => [root, 0]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    const [{ violations }, depth] = next;
    for (const nested of violations.toReversed()) pending.push([nested, depth + 1]);
  }
}

/** The first violation that no other explains. */
export function firstLeaf(roots: readonly Violation[]): Violation | undefined {
  let leaf = roots[0];
  while (leaf?.violations[0]) leaf = leaf.violations[0];
  return leaf;
}

/** The library's message, unless a violation already quotes it. */
export function unquotedRejection({ rejection, violations }: CheckResult): string | undefined {
  if (!rejection) return undefined;
  for (const [{ message }] of flattenViolations(violations))
    if (message.includes(rejection)) return undefined;
  return rejection;
}
