import { groupBy } from "../common/group-by.js";
import { oneLine } from "../common/inert.js";
import { inSuiteOrder } from "./suite-order.js";
import { ResultsError } from "../format/results-error.js";
import { RESULTS_FORMAT, summarize, type ErratumRecord, type Results, type Run } from "../format/results.js";

/** A damaged file can claim any number of shards. */
const MAX_MISSING_LISTED = 1000;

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
  const cases = inSuiteOrder(shards.map((run) => run.cases));
  const shared = firstRepeat(cases, ({ id }) => id);
  if (shared) refuse(first, `the shards are not of one run, since two have the case "${shared.id}"`);
  const missing = missingShards(shards, shardOf(first).count);
  const stale = [...new Set(shards.flatMap((run) => run.staleBaseline ?? []))];
  const incomplete = missing.length > 0 || shards.some((run) => run.incomplete);
  return {
    implementation: first.implementation,
    summary: summarize(cases),
    cases,
    ...(first.rerun && { rerun: first.rerun }),
    ...(incomplete && { incomplete }),
    ...(missing.length > 0 && { missingShards: missing }),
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
  const details = files.flatMap((file) => Object.entries(file.details ?? {}));
  const errata = joinErrata(files.flatMap((file) => file.errata ?? []));
  // Every shard reads every test file, and so reports the same faults in them.
  const allProblems = files.flatMap((file) => file.problems ?? []);
  const problems = [...new Map(allProblems.map((problem) => [JSON.stringify(problem), problem])).values()];
  return {
    format: RESULTS_FORMAT,
    runs: joinRuns(files.flatMap((file) => file.runs)),
    ...(details.length > 0 && { details: Object.fromEntries(details) }),
    ...(errata.length > 0 && { errata }),
    ...(problems.length > 0 && { problems }),
  };
}
