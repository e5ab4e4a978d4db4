import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { inSuiteOrder } from "./suite-order.js";
import { ResultsError } from "../format/results-error.js";
import { RESULTS_FORMAT, summarize, type ErratumRecord, type Results, type Run } from "../format/results.js";

/** A damaged file can claim any number of shards. */
const MAX_MISSING_LISTED = 1000;

/** What holds of a run if it holds of any shard. */
const FLAGS = ["incomplete", "failedFast", "strict", "deep"] as const;

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Not `Object.assign`, which would obey the key `__proto__`. */
function joinEntries<Entry>(all: (Record<string, Entry> | undefined)[]): Record<string, Entry> | undefined {
  const present = all.filter((entries) => entries !== undefined);
  return present.length > 1
    ? Object.fromEntries(present.flatMap((entries) => Object.entries(entries)))
    : present[0];
}

function shardOf(run: Run): { index: number; count: number } {
  const [index = 1, count = 1] = (run.shard ?? "1/1").split("/").map(Number);
  return { index, count };
}

function refuse({ implementation: { name, version } }: Run, complaint: string): never {
  throw new ResultsError(oneLine(`${name} ${version}: ${complaint}`, 600));
}

function firstRepeat<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item | undefined {
  const seen = new Set<unknown>();
  return items.find((item) => seen.size === seen.add(keyOf(item)).size);
}

function missingShards(shards: readonly Run[], count: number): string[] {
  const present = new Set(shards.map((run) => shardOf(run).index));
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MAX_MISSING_LISTED; index++) {
    if (!present.has(index)) missing.push(`${index}/${count}`);
  }
  return missing;
}

function joinShards(unordered: readonly Run[]): Run {
  const shards = unordered.toSorted((left, right) => shardOf(left).index - shardOf(right).index);
  const first = shards[0] as Run;
  const repeated = firstRepeat(shards, (run) => run.shard);
  if (repeated) refuse(first, `shard ${repeated.shard} was given twice`);
  if (shards.some((run) => !run.deep !== !first.deep))
    refuse(first, "the shards are not of one run, since only some are deep");
  const cases = inSuiteOrder(shards.map((run) => run.cases));
  const shared = firstRepeat(cases, ({ id }) => id);
  if (shared) refuse(first, `the shards are not of one run, since two have the case "${shared.id}"`);
  const missing = missingShards(shards, shardOf(first).count);
  const stale = distinct(shards.flatMap((run) => run.staleBaseline ?? []));
  const warnings = distinct(shards.flatMap((run) => run.warnings ?? []));
  const stopped = distinct(shards.flatMap((run) => run.stopped ?? [])).join("; ");
  const deepOffers = shards.find((run) => run.deepOffers)?.deepOffers;
  const flags = FLAGS.filter((flag) => shards.some((run) => run[flag]));
  return {
    implementation: first.implementation,
    summary: summarize(cases),
    cases,
    ...(first.rerun && { rerun: first.rerun }),
    ...Object.fromEntries(flags.map((flag) => [flag, true])),
    ...(missing.length > 0 && { incomplete: true, missingShards: missing }),
    ...(stopped && { stopped }),
    ...(warnings.length > 0 && { warnings }),
    ...(deepOffers && { deepOffers }),
    ...(stale.length > 0 && { staleBaseline: stale }),
  };
}

/** Shards of one run may have been started with different paths, so arguments count only when numbers repeat. */
function joinRuns(runs: readonly Run[]): Run[] {
  const families = groupBy(runs, (run) => {
    const { name, version } = run.implementation;
    return run.shard ? JSON.stringify([name, version, shardOf(run).count]) : Symbol();
  });
  return [...families.values()].flatMap((family) => {
    if (!family[0]?.shard) return family;
    if (!firstRepeat(family, (run) => run.shard)) return [joinShards(family)];
    return [...groupBy(family, (run) => JSON.stringify(run.rerun)).values()].map(joinShards);
  });
}

function joinErrata(errata: readonly ErratumRecord[]): ErratumRecord[] {
  const copies = [...groupBy(errata, ({ id }) => id).values()];
  return copies.map((records) => records.find((record) => record.stale) ?? (records[0] as ErratumRecord));
}

/**
 * Puts runs side by side and joins the shards of each. A run that lacks a shard is marked incomplete.
 * Throws `ResultsError` for a shard given twice.
 */
export function mergeResults(files: readonly Results[]): Results {
  const details = joinEntries(files.map((file) => file.details));
  const rules = joinEntries(files.map((file) => file.rules));
  const notices = distinct(files.flatMap((file) => file.notices ?? []));
  const errata = joinErrata(files.flatMap((file) => file.errata ?? []));
  // Every shard reads every test file, and so reports the same faults in them.
  const problems = distinct(files.flatMap((file) => file.problems ?? []));
  return {
    format: RESULTS_FORMAT,
    runs: joinRuns(files.flatMap((file) => file.runs)),
    ...(details && { details }),
    ...(rules && { rules }),
    ...(notices.length > 0 && { notices }),
    ...(errata.length > 0 && { errata }),
    ...(problems.length > 0 && { problems }),
  };
}
