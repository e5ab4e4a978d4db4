import { isFailure, type CaseResult, type CheckResult, type Violation } from "../format/results.js";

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

/** The checks that went wrong, beginning with the one that gave the case its verdict and reason. */
export function failedChecks({ verdict, checks }: CaseResult): CheckResult[] {
  const rank = (check: CheckResult): number => Number(check.verdict !== verdict);
  return checks.filter(isFailure).sort((left, right) => rank(left) - rank(right));
}

/** What follows a violation's code: its message, less a first word that only repeats the code. */
export function afterCode(code: string, message: string): string {
  return message.startsWith(`${code} `) ? message.slice(code.length) : `: ${message}`;
}

/** The library's message, unless a violation already quotes it. */
export function unquotedRejection({ rejection, violations }: CheckResult): string | undefined {
  if (!rejection) return undefined;
  for (const [{ message }] of flattenViolations(violations))
    if (message.includes(rejection)) return undefined;
  return rejection;
}
