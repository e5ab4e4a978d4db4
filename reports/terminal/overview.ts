import { EFFECT_WORDS } from "../analysis/effects.js";
import type { Fault } from "../analysis/faults.js";
import { countByEffect } from "../analysis/overview.js";
import { describeRulesKept, type rulesKeptBy } from "../analysis/rules.js";
import { countOf, formatCount } from "../common/wording.js";
import { grid, type Cell } from "./grid.js";
import type { Style } from "./lines.js";

/** Faults by effect, the worst first. */
export function effectTable(faults: readonly Fault[], { paint }: Style): string[] {
  if (faults.length === 0) return [];
  const rows = countByEffect(faults).map(({ effect, faults: count, cases }): Cell[] => {
    const { heading } = EFFECT_WORDS[effect];
    if (count === 0)
      return [
        [heading, paint.dim],
        ["-", paint.dim],
        ["-", paint.dim],
      ];
    return [[heading, paint.bold], [formatCount(count), paint.red], formatCount(cases)];
  });
  return grid([["", ["faults", paint.dim], ["cases", paint.dim]], ...rows], "lr");
}

/** `12 faults: 3 wrong-value, 9 rejects-valid`. */
export function faultsLine(faults: readonly Fault[]): string[] {
  const counts = countByEffect(faults).filter((count) => count.faults > 0);
  const list = counts.map((count) => `${formatCount(count.faults)} ${count.effect}`).join(", ");
  return counts.length > 0 ? [`${countOf(faults.length, "fault")}: ${list}`] : [];
}

export function rulesLines({ plain, deep }: ReturnType<typeof rulesKeptBy>): string[] {
  return [
    ...(plain ? [`Rules kept: ${describeRulesKept(plain)}`] : []),
    ...(deep ? [`Rules kept in derived cases too: ${describeRulesKept(deep)}`] : []),
  ];
}
