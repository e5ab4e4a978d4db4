import { idMatcher } from "./id-pattern.js";
import { UsageError } from "../system/usage-error.js";
import type { Case, Suite } from "./cases/case.js";

export interface CaseSelection {
  /** Globs, each for a case's ID or its file. A case that matches any is kept. */
  readonly filter?: readonly string[];
  /** `I/N`: every Nth case, from the Ith. */
  readonly shard?: string;
}

export function parseShard(shard: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(shard)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard takes I/N with I from 1 to N, such as 2/4, not ${JSON.stringify(shard)}`);
}

function caseMatcher(glob: string, cases: readonly Case[]): (candidate: Case) => boolean {
  // A vector's ID is its file, and naming that one case must not bring its write case along.
  if (cases.some(({ id }) => id === glob)) return ({ id }) => id === glob;
  const matches = idMatcher(glob);
  return ({ id, file }) => matches(id) || matches(file);
}

/** Throws `UsageError` if no case is left, as a run of nothing must not look like a success. */
export function selectCases({ cases, problems }: Suite, { filter = [], shard }: CaseSelection): Case[] {
  const matchers = filter.map((glob) => caseMatcher(glob, cases));
  const kept = cases.filter(
    (candidate) => matchers.length === 0 || matchers.some((matches) => matches(candidate)),
  );
  // Malformed tests already break the run, and they are the news.
  if (kept.length === 0 && problems.length > 0) return [];
  if (cases.length === 0) throw new UsageError("no case selected: the paths hold no tests");
  if (kept.length === 0) {
    const globs = filter.map((glob) => JSON.stringify(glob)).join(" or ");
    throw new UsageError(
      `no case selected: none of ${cases.length} has an ID or file that matches ${globs}; to match a part, put * on both sides`,
    );
  }
  if (shard === undefined) return kept;
  const { index, count } = parseShard(shard);
  if (index > kept.length)
    throw new UsageError(`no case selected: shard ${shard} of ${kept.length} cases is empty`);
  return kept.filter((_, position) => position % count === index - 1);
}
