import { existsSync } from "node:fs";
import { isFailure, type Run } from "../../../reports/index.js";
import { writeAtomically } from "../../system/files.js";
import { compareWithRun } from "./apply.js";
import {
  type Baseline,
  type BaselineEntry,
  EMPTY_BASELINE,
  formatBaseline,
  readBaseline,
} from "./baseline-file.js";

/** Makes one entry of those with the same pattern, keeping all that they say. */
function merge(pattern: string, entries: readonly BaselineEntry[]): BaselineEntry {
  const reasons = new Set(entries.map(({ reason }) => reason).filter((reason) => reason !== ""));
  return { pattern, reason: [...reasons].join("; "), comments: entries.flatMap(({ comments }) => comments) };
}

function updated(baseline: Baseline, run: Run, allIds: readonly string[]): Baseline {
  const { listed, stale } = compareWithRun(baseline, run, allIds);
  const kept = new Map<string, BaselineEntry[]>();
  // Comments above a dropped entry may head a whole section, so they pass to the next entry.
  let comments: string[] = [];
  for (const entry of baseline.entries) {
    for (const comment of entry.comments) comments.push(comment);
    if (stale.has(entry)) continue;
    const group = kept.get(entry.pattern) ?? [];
    group.push({ ...entry, comments });
    kept.set(entry.pattern, group);
    comments = [];
  }
  for (const result of run.cases) {
    if (isFailure(result) && result.unscored !== true && !listed.has(result)) kept.set(result.id, []);
  }
  // The default sort is by code unit, whatever the locale.
  const entries = [...kept.keys()].sort().map((pattern) => merge(pattern, kept.get(pattern) ?? []));
  return { header: baseline.header, entries, footer: [...comments, ...baseline.footer] };
}

/** Rewrites or creates the file: stale entries go, new failures come, and everything else stays. */
export function updateBaseline(path: string, run: Run, allIds: readonly string[]): void {
  const baseline = existsSync(path) ? readBaseline(path) : EMPTY_BASELINE;
  writeAtomically(path, formatBaseline(updated(baseline, run, allIds)));
}
