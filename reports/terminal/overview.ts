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
  const isKnown = ({ cases }: Fault): boolean => cases.every(({ baseline }) => baseline !== undefined);
  const known = countByEffect(faults.filter(isKnown));
  const rows = countByEffect(faults).map(({ effect, faults: count, cases }, index): Cell[] => {
    const figure = (number = 0, tint: Style["paint"]["red"] = String): Cell =>
      number > 0 ? [formatCount(number), tint] : ["-", paint.dim];
    const name: Cell = [EFFECT_WORDS[effect].heading, count > 0 ? paint.bold : paint.dim];
    return [name, figure(count, paint.red), figure(cases), figure(known[index]?.faults, paint.yellow)];
  });
  const headings = ["", "faults", "cases", "baselined faults"].map((text): Cell => [text, paint.dim]);
  return grid(
    [headings, ...rows].map((row) => (faults.some(isKnown) ? row : row.slice(0, -1))),
    "lr",
  );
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
