import { idMatcher } from "./id-pattern.js";
import { UsageError } from "../system/usage-error.js";
import type { Case, Suite } from "./cases/case.js";
import { looksDerived } from "./derived/derived-case.js";

export interface CaseSelection {
  /** Globs, each for a case's ID or its file. A case that matches any is kept. */
  readonly filter?: readonly string[];
  /** `I/N`: every Nth case, from the Ith. */
  readonly shard?: string;
  /** Only the cases with these IDs. */
  readonly ids?: ReadonlySet<string>;
}

export function parseShard(shard: string): { index: number; count: number } {
  const [index = 0, count = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(shard)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new UsageError(`--shard takes I/N with I from 1 to N, such as 2/4, not ${JSON.stringify(shard)}`);
}

type Matcher = (id: string, file: string) => boolean;

function caseMatcher(glob: string, cases: readonly Case[]): Matcher {
  // A vector's ID is its file, and naming that one case must not bring its write case along.
  if (cases.some(({ id }) => id === glob)) return (id) => id === glob;
  const matches = idMatcher(glob);
  return (id, file) => matches(id) || matches(file);
}

export function filterOf({ filter = [], ids }: CaseSelection, cases: readonly Case[]): Matcher {
  const matchers = filter.map((glob) => caseMatcher(glob, cases));
  return (id, file) =>
    (ids?.has(id) ?? true) && (matchers.length === 0 || matchers.some((matches) => matches(id, file)));
}

export function nothingSelected({ filter = [], ids }: CaseSelection, count: number): UsageError {
  const globs = filter.map((glob) => JSON.stringify(glob)).join(" or ");
  if (ids) {
    const filtered = globs && ` and matches ${globs}`;
    return new UsageError(
      `no case selected: none of ${count} is among the ${ids.size} asked for${filtered}; are the paths the same?`,
    );
  }
  const advice = filter.some(looksDerived)
    ? "a derived case needs --deep, and an implementation that declares its entry point"
    : "to match a part, put * on both sides";
  return new UsageError(
    `no case selected: none of ${count} has an ID or file that matches ${globs}; ${advice}`,
  );
}

export function inShard<Item>(items: Item[], shard: string | undefined): Item[] {
  if (shard === undefined) return items;
  const { index, count } = parseShard(shard);
  if (index > items.length)
    throw new UsageError(`no case selected: shard ${shard} of ${items.length} cases is empty`);
  return items.filter((_, position) => position % count === index - 1);
}

/** Throws `UsageError` if no case is left, as a run of nothing must not look like a success. */
export function selectCases({ cases, problems }: Suite, selection: CaseSelection): Case[] {
  const isWanted = filterOf(selection, cases);
  const kept = cases.filter(({ id, file }) => isWanted(id, file));
  // Malformed tests already break the run, and they are the news.
  if (kept.length === 0 && problems.length > 0) return [];
  if (cases.length === 0) throw new UsageError("no case selected: the paths hold no tests");
  if (kept.length === 0) throw nothingSelected(selection, cases.length);
  return inShard(kept, selection.shard);
}
