import { type CaseResult, type Effect, EFFECTS, isFailure } from "../../../reports/index.js";
import type { Baseline, BaselineEntry } from "./baseline-file.js";
import { EntryIndex, isGlob } from "./entry-index.js";

/** What a baseline says of a failure that it lists. */
export type Listing =
  | { readonly isExcused: true; readonly reason: string }
  | { readonly isExcused: false; readonly effects: Effect[] };

const indexes = new WeakMap<Baseline, EntryIndex>();

export function entriesFor(baseline: Baseline, id: string): BaselineEntry[] {
  if (!indexes.has(baseline)) indexes.set(baseline, new EntryIndex(baseline.entries));
  return indexes.get(baseline)!.matching(id);
}

export function allows({ effects }: BaselineEntry, effect: Effect | undefined): boolean {
  return effects.length === 0 || effect === undefined || effects.includes(effect);
}

/** A case's own line decides its effect, so that a wide glob cannot hide a change in it. */
export function deciding(entries: readonly BaselineEntry[]): readonly BaselineEntry[] {
  return entries.every(isGlob) ? entries : entries.filter((entry) => !isGlob(entry));
}

/** `undefined` unless the result is a scored failure that some entry matches. */
export function listingOf(baseline: Baseline, result: CaseResult): Listing | undefined {
  if (!isFailure(result) || result.unscored) return undefined;
  const entries = entriesFor(baseline, result.id);
  if (entries.length === 0) return undefined;
  const allowing = (entry: BaselineEntry): boolean => allows(entry, result.effect);
  if (deciding(entries).some(allowing))
    return {
      isExcused: true,
      reason: entries.filter(allowing).find(({ reason }) => reason !== "")?.reason ?? "",
    };
  const listed = deciding(entries).flatMap(({ effects }) => effects);
  return { isExcused: false, effects: EFFECTS.filter((effect) => listed.includes(effect)) };
}

/** The reason, perhaps empty, for which the baseline excuses a result, or `undefined` if it does not. */
export function excuseFor(baseline: Baseline, result: CaseResult): string | undefined {
  const listing = listingOf(baseline, result);
  return listing?.isExcused ? listing.reason : undefined;
}
