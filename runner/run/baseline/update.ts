import { existsSync } from "node:fs";
import { type Effect, EFFECTS, isFailure, type Run } from "../../../reports/index.js";
import { writeAtomically } from "../../system/files.js";
import {
  type Baseline,
  type BaselineEntry,
  EMPTY_BASELINE,
  formatBaseline,
  readBaseline,
} from "./baseline-file.js";
import type { BaselineChanges } from "./changes.js";
import { allows, deciding, entriesFor } from "./excuse.js";
import { type Extent, standingsOf } from "./standing.js";

const inOrder = (effects: readonly Effect[]): Effect[] =>
  EFFECTS.filter((effect) => effects.includes(effect));

/** Makes one entry of those with the same pattern, keeping all that they say. */
function merge(pattern: string, entries: readonly BaselineEntry[]): BaselineEntry {
  const reasons = new Set(entries.map(({ reason }) => reason).filter((reason) => reason !== ""));
  const allowsAny = entries.some(({ effects }) => effects.length === 0);
  return {
    pattern,
    effects: allowsAny ? [] : inOrder(entries.flatMap(({ effects }) => effects)),
    reason: [...reasons].join("; "),
    comments: entries.flatMap(({ comments }) => comments),
  };
}

/** The effects that each pattern must allow, and entries for the failures that none matches. */
function survey(baseline: Baseline, run: Run): { seen: Map<string, Set<Effect>>; added: BaselineEntry[] } {
  const seen = new Map<string, Set<Effect>>();
  const added: BaselineEntry[] = [];
  for (const { id, effect } of run.cases.filter((result) => isFailure(result) && !result.unscored)) {
    const entries = entriesFor(baseline, id);
    if (entries.length === 0)
      added.push({ pattern: id, effects: effect ? [effect] : [], reason: "", comments: [] });
    if (entries.length === 0 || effect === undefined) continue;
    const owners = entries.filter((entry) => allows(entry, effect));
    if (!deciding(entries).some((entry) => allows(entry, effect))) owners.push(entries[0]!);
    for (const { pattern } of owners) seen.set(pattern, (seen.get(pattern) ?? new Set<Effect>()).add(effect));
  }
  return { seen, added };
}

/** Of cases that were not run nothing is known, so an entry that matches some goes on allowing all that it did. */
function effectsAfter(
  { effects }: BaselineEntry,
  seen: readonly Effect[],
  isCovered: boolean,
): readonly Effect[] {
  if (isCovered && seen.length > 0) return inOrder(seen);
  return effects.length === 0 ? effects : inOrder([...effects, ...seen]);
}

/** Rewrites or creates the file: stale entries go, new failures come, effects are recorded, and the rest stays. */
export function updateBaseline(
  path: string,
  run: Run,
  allIds: readonly string[],
  extent: Extent = {},
): BaselineChanges {
  const baseline = existsSync(path) ? readBaseline(path) : EMPTY_BASELINE;
  const standingOf = standingsOf(baseline, run, allIds, extent);
  const { seen, added } = survey(baseline, run);
  const changes: BaselineChanges = { added, changed: [], removed: [] };
  const kept = new Map<string, { entries: BaselineEntry[]; isCovered: boolean }>();
  // Comments above a dropped entry may head a whole section, so they pass to the next entry.
  let comments: string[] = [];
  for (const entry of baseline.entries) {
    for (const comment of entry.comments) comments.push(comment);
    const { isStale, isCovered } = standingOf(entry);
    if (isStale) {
      changes.removed.push(entry);
      continue;
    }
    if (!kept.has(entry.pattern)) kept.set(entry.pattern, { entries: [], isCovered });
    kept.get(entry.pattern)!.entries.push({ ...entry, comments });
    comments = [];
  }
  const entries = [...kept].map(([pattern, group]) => {
    const before = merge(pattern, group.entries);
    const after = {
      ...before,
      effects: effectsAfter(before, [...(seen.get(pattern) ?? [])], group.isCovered),
    };
    if (String(after.effects) !== String(before.effects)) changes.changed.push({ before, after });
    return after;
  });
  // By code unit, whatever the locale.
  const sorted = entries.concat(added).sort((a, b) => (a.pattern < b.pattern ? -1 : 1));
  writeAtomically(
    path,
    formatBaseline({ ...baseline, entries: sorted, footer: [...comments, ...baseline.footer] }),
  );
  return changes;
}
