const MAX_ROUNDS = 40;

/**
 * The least time in milliseconds that each piece of work took. They take turns, so that a busy spell
 * on the machine falls on all alike, and the minimum is the run that was least disturbed.
 */
export function fastest<Name extends string>(
  work: Record<Name, () => unknown>,
  budgetMs = 2500,
  minRounds = 3,
): Record<Name, number> {
  const names = Object.keys(work) as Name[];
  const best = Object.fromEntries(names.map((name) => [name, Infinity])) as Record<Name, number>;
  const spent = Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    for (const name of names) {
      if (round >= minRounds && spent[name] > budgetMs / names.length) continue;
      // Nobody pays for the garbage of the one before.
      globalThis.gc?.({ type: "minor" });
      const start = performance.now();
      work[name]();
      const elapsed = performance.now() - start;
      spent[name] += elapsed;
      best[name] = Math.min(best[name], elapsed);
    }
  }
  return best;
}

/** A timing means nothing unless the work was done right. */
export function check(condition: boolean, what: string): void {
  if (!condition) throw new Error(`The results differ: ${what}`);
}
