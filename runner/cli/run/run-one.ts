import { type CaseResult, isFailure, isUnexpected, type Run } from "../../../reports/index.js";
import type { Connect } from "../../implementations/interface/implementation.js";
import { type Baseline, knownCauseOf, readBaseline } from "../../run/baseline/index.js";
import { runCases } from "../../run/run-cases.js";
import type { Agenda } from "../../suite/agenda.js";
import { parseShard } from "../../suite/select-cases.js";
import type { Journal } from "../interruption/journal.js";
import { deepArguments } from "../options/deep-options.js";
import type { Selection } from "../options/select-implementations.js";
import { suiteArguments } from "../options/suite-options.js";
import { ProgressBar } from "../output/progress-bar.js";
import type { RunArguments } from "./arguments.js";
import type { BaselineKeeper } from "./hold-baseline.js";

export interface RunContext {
  readonly args: RunArguments;
  readonly agenda: Agenda;
  readonly baseline: BaselineKeeper | undefined;
  readonly signal: AbortSignal;
  /** No report lists the checks of a skipped case. */
  readonly isBrief: boolean;
}

/** What the command line adds to a run. */
function labelsOf(args: RunArguments, selection: Selection): Pick<Run, "rerun" | "shard" | "strict"> {
  const shard = args.shard === undefined ? undefined : parseShard(args.shard);
  return {
    rerun: ["run", ...suiteArguments(args), ...deepArguments(args), ...selection.arguments],
    ...(shard && { shard: `${shard.index}/${shard.count}` }),
    ...(args.strict && { strict: true }),
  };
}

/** Runs the agenda on one implementation. Each result is made whole as it comes, and goes to the journal. */
export async function runOne(selection: Selection, context: RunContext, journal: Journal): Promise<Run> {
  const { args, agenda, baseline, signal, isBrief } = context;
  const labels = labelsOf(args, selection);
  const connect: Connect = async (catalog) => {
    const implementation = await selection.connect(catalog);
    const { name, version } = implementation;
    journal.describe({
      implementation: { name, version },
      ...labels,
      incomplete: true,
      ...(agenda.isDeep && { deep: true }),
    });
    return implementation;
  };
  let shipped: Baseline[] | undefined;
  const explain = (failure: CaseResult): void => {
    shipped ??= (selection.shippedBaselines ?? []).map(readBaseline);
    const [cause, excuse] = [knownCauseOf(shipped, failure), baseline?.excuse(failure)];
    if (cause !== undefined) failure.knownCause = cause;
    if (excuse !== undefined) failure.baseline = excuse;
  };
  const stopAt = (result: CaseResult): boolean => {
    if (isFailure(result)) explain(result);
    journal.add(result);
    return args["fail-fast"] === true && isUnexpected(result);
  };
  const bar = new ProgressBar();
  try {
    return {
      ...(await runCases(agenda, connect, { signal, onProgress: bar.update, stopAt, isBrief })),
      ...labels,
    };
  } finally {
    bar.clear();
  }
}
