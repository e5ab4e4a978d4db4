import { groupBy } from "../common/group-by.js";
import { isDerived, type CaseResult } from "../format/results.js";
import { formatCount } from "../common/wording.js";

/** The cases that count: neither errata nor unscored ones. */
export interface Score {
  pass: number;
  fail: number;
  error: number;
  skip: number;
  /** What the passes are a share of. */
  total: number;
}

type Scored = Pick<CaseResult, "kind" | "verdict" | "unscored" | "base" | "via" | "size" | "blame">;

/** Whether a case says anything of the implementation that ran it. What another's writer spoilt does not. */
export function isScored({
  verdict,
  unscored,
  blame,
}: Pick<Scored, "verdict" | "unscored" | "blame">): boolean {
  return verdict !== "erratum" && !unscored && blame !== "writer";
}

export function scoreOf(cases: Iterable<Scored>): Score {
  const score = { pass: 0, fail: 0, error: 0, skip: 0, total: 0 };
  for (const result of cases) {
    const { kind, verdict } = result;
    if (verdict === "erratum" || !isScored(result)) continue;
    score[verdict]++;
    // A writer or an entry point is not judged on a document that the library cannot read. The reading score has paid for that.
    if (verdict !== "skip" || (kind !== "write" && !isDerived(result))) score.total++;
  }
  return score;
}

/** Whether the implementation tried any case. One that skips all of Ion 1.1 has no score there, not 0%. */
export function isAttempted({ pass, fail, error }: Score): boolean {
  return pass + fail + error > 0;
}

/** The share that passed. It is rounded down: 100% means every case. */
export function percentage({ pass, total }: Score): string {
  if (total === 0) return "-";
  if (pass === total || pass === 0) return pass === 0 ? "0%" : "100%";
  const tenths = Math.floor((pass * 1000) / total);
  return tenths === 0 ? "<0.1%" : `${(tenths / 10).toFixed(1)}%`;
}

/** The skips that count neither way: those of a writer or entry point that was judged on other cases. */
export function unjudged(score: Score): number {
  const { pass, fail, error, skip, total } = score;
  return isAttempted(score) ? pass + fail + error + skip - total : 0;
}

/** `98.2% (1,964 of 2,000; 12 skipped)`. */
export function describeScore(score: Score): string {
  const { pass, skip, total } = score;
  if (!isAttempted(score))
    return skip > 0 ? `not attempted (${formatCount(skip)} skipped)` : "no scored cases";
  const skipped =
    skip > 0 ? `; ${formatCount(skip)} ${unjudged(score) > 0 ? "more not judged" : "skipped"}` : "";
  return `${percentage(score)} (${formatCount(pass)} of ${formatCount(total)}${skipped})`;
}

export const SCORE_RULE =
  "A score is the share of cases passed, rounded down. Skips count against reading. " +
  "Writing is judged only on documents that the implementation reads rightly. Errata and unscored cases are left out.";

type Versioned = Pick<CaseResult, "ionVersion">;

/** Splits cases by the Ion version that they need, oldest first. A results file need not say which. */
export function byIonVersion<Item extends Versioned>(cases: readonly Item[]): [label: string, Item[]][] {
  const groups = groupBy(cases, ({ ionVersion }) => ionVersion);
  return (["1.0", "1.1", undefined] as const).flatMap((version): [string, Item[]][] => {
    const group = groups.get(version);
    return group ? [[version ? `Ion ${version}` : "Ion", group]] : [];
  });
}

/** Cases that are scored together. */
export interface Division<Item> {
  /** Such as `Ion 1.0 reading`. */
  label: string;
  version: string;
  activity: "reading" | "writing";
  /** The cases are Ion 1.0 text under the marker of Ion 1.1. */
  inherited?: boolean;
  cases: Item[];
}

const PARTS = {
  reading: { activity: "reading" },
  "reading of 1.0 text": { activity: "reading", inherited: true },
  writing: { activity: "writing" },
} as const;

type Divisible = Versioned & Pick<CaseResult, "kind" | "inherited" | "base" | "via" | "size">;

/**
 * Reading and writing of each version are scored apart, so nothing is ranked by what it never claimed.
 * Derived cases are in no division: a deep run has the scores of a plain one.
 */
export function divisionsOf<Item extends Divisible>(cases: readonly Item[]): Division<Item>[] {
  return byIonVersion(plainCases(cases)).flatMap(([version, members]) => {
    const groups = groupBy(members, ({ kind, inherited }): string =>
      kind === "write" ? "writing" : inherited ? "reading of 1.0 text" : "reading",
    );
    return Object.entries(PARTS).flatMap(([name, part]) => {
      const group = groups.get(name);
      return group ? [{ label: `${version} ${name}`, version, ...part, cases: group }] : [];
    });
  });
}

export function plainCases<Item extends Divisible>(cases: readonly Item[]): Item[] {
  return cases.filter((result) => !isDerived(result));
}

/** The divisions to show: a version that was skipped whole is one, under its own name. */
export function scoreRows(cases: readonly CaseResult[]): { label: string; score: Score }[] {
  return byIonVersion(plainCases(cases)).flatMap(([version, all]) => {
    const parts = isAttempted(scoreOf(all)) ? divisionsOf(all) : [{ label: version, cases: all }];
    return parts.map(({ label, cases: members }) => ({ label, score: scoreOf(members) }));
  });
}

/** The cases, less those of Ion 1.1 if the implementation tried none: one line is enough for them. */
export function withoutUntriedDraft(cases: readonly CaseResult[]): readonly CaseResult[] {
  const isDraft = ({ ionVersion }: CaseResult): boolean => ionVersion === "1.1";
  const tried = cases.some(
    (result) => isDraft(result) && result.verdict !== "skip" && result.verdict !== "erratum",
  );
  return tried || cases.every(isDraft) ? cases : cases.filter((result) => !isDraft(result));
}

/** The part of the suite that a file belongs to: its folder, at most two levels deep. */
export function areaOf(file: string): string {
  return file.split("/").slice(0, -1).slice(0, 2).join("/") || ".";
}

/** Splits cases by area, in the order of the areas' names. */
export function byArea<Item extends { file: string }>(cases: readonly Item[]): [area: string, Item[]][] {
  return [...groupBy(cases, ({ file }) => areaOf(file))].sort(([left], [right]) => (left < right ? -1 : 1));
}
