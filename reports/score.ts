import { groupBy } from "./group-by.js";
import type { CaseResult } from "./results.js";
import { formatCount } from "./wording.js";

/** The cases that count: neither errata nor unscored ones. */
export interface Score {
  pass: number;
  fail: number;
  error: number;
  skip: number;
  total: number;
}

export function scoreOf(cases: Iterable<Pick<CaseResult, "verdict" | "unscored">>): Score {
  const score = { pass: 0, fail: 0, error: 0, skip: 0, total: 0 };
  for (const { verdict, unscored } of cases) {
    if (verdict === "erratum" || unscored) continue;
    score[verdict]++;
    score.total++;
  }
  return score;
}

/** Whether the implementation tried any case. One that skips all of Ion 1.1 has no score there, not 0%. */
export function isAttempted({ skip, total }: Score): boolean {
  return skip < total;
}

/** The share that passed. Skips count against it, and it is rounded down: 100% means every case. */
export function percentage({ pass, total }: Score): string {
  if (total === 0) return "-";
  if (pass === total || pass === 0) return pass === 0 ? "0%" : "100%";
  const tenths = Math.floor((pass * 1000) / total);
  return tenths === 0 ? "<0.1%" : `${(tenths / 10).toFixed(1)}%`;
}

/** `98.2% (1,964 of 2,000; 12 skipped)`. */
export function describeScore(score: Score): string {
  if (score.total === 0) return "no scored cases";
  if (!isAttempted(score)) return `not attempted (${formatCount(score.skip)} skipped)`;
  const skipped = score.skip > 0 ? `; ${formatCount(score.skip)} skipped` : "";
  return `${percentage(score)} (${formatCount(score.pass)} of ${formatCount(score.total)}${skipped})`;
}

type Versioned = Pick<CaseResult, "ionVersion">;

/** Splits cases by the Ion version that they need, oldest first. A results file need not say which. */
export function byIonVersion<Item extends Versioned>(cases: readonly Item[]): [label: string, Item[]][] {
  const groups = groupBy(cases, ({ ionVersion }) => ionVersion);
  return (["1.0", "1.1", undefined] as const).flatMap((version): [string, Item[]][] => {
    const group = groups.get(version);
    return group ? [[version ? `Ion ${version}` : "Ion", group]] : [];
  });
}

/** The part of the suite that a file belongs to: its folder, at most two levels deep. */
export function areaOf(file: string): string {
  return file.split("/").slice(0, -1).slice(0, 2).join("/") || ".";
}

/** Splits cases by area, in the order of the areas' names. */
export function byArea<Item extends { file: string }>(cases: readonly Item[]): [area: string, Item[]][] {
  return [...groupBy(cases, ({ file }) => areaOf(file))].sort(([left], [right]) => (left < right ? -1 : 1));
}
