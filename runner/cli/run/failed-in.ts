import { isFailure, type Run } from "../../../reports/index.js";
import { looksDerived } from "../../suite/derived/derived-case.js";
import { UsageError } from "../../system/usage-error.js";
import { readResults } from "../output/report-files.js";
import type { RunArguments } from "./arguments.js";

export interface Narrowed {
  /** With what it takes for each of those cases to exist again. */
  readonly args: RunArguments;
  readonly ids?: ReadonlySet<string>;
}

function maxSizeOf(runs: readonly Run[]): number | undefined {
  const sizes = runs.flatMap(({ rerun = [] }) =>
    rerun.filter((_, index) => rerun[index - 1] === "--max-size"),
  );
  const largest = Math.max(...sizes.map(Number));
  return Number.isSafeInteger(largest) ? largest : undefined;
}

/** Applies `--failed-in`: the cases that failed in any run of a results file, baselined or not. */
export async function narrowToFailures(args: RunArguments): Promise<Narrowed> {
  const path = args["failed-in"];
  if (path === undefined) return { args };
  const { runs } = await readResults(path);
  const ids = new Set(runs.flatMap(({ cases }) => cases.filter(isFailure).map(({ id }) => id)));
  if (ids.size === 0) throw new UsageError(`no case selected: none failed in ${path}`);
  if (![...ids].some(looksDerived)) return { args, ids };
  return { args: { ...args, deep: args.deep ?? true, "max-size": args["max-size"] ?? maxSizeOf(runs) }, ids };
}

/** An edited test has a new ID, and must not pass for a fixed one. */
export function describeMissing({ args, ids }: Narrowed, runs: readonly Run[]): string | undefined {
  const isCutShort = runs.some((run) => run.incomplete || run.failedFast);
  if (!ids || isCutShort || (args.filter ?? args.shard ?? args.via) !== undefined) return undefined;
  const missing = new Set(ids);
  for (const { cases } of runs) for (const { id } of cases) missing.delete(id);
  const [first] = missing;
  if (first === undefined) return undefined;
  return `Of the ${ids.size} cases that failed in ${args["failed-in"]}, this run lacks ${missing.size}, such as ${first}`;
}
