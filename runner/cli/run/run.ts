import { existsSync } from "node:fs";
import { exitStatus, type Run } from "../../../reports/index.js";
import type { ImplementationArguments } from "../options/implementation-options.js";
import { type SuiteArguments, suiteArguments, suiteOptionsFrom } from "../options/suite-options.js";
import { collectResults } from "../../run/collect-results.js";
import { type Selection, selectImplementations } from "../options/select-implementations.js";
import { connectReference } from "../../implementations/reference/reference.js";
import { parseReportTargets, printResults, writeReports } from "../output/report-files.js";
import { runCases } from "../../run/run-cases.js";
import { type Agenda, agendaOf } from "../../suite/agenda.js";
import { type DeepArguments, deepArguments, deepOptionsFrom } from "../options/deep-options.js";
import type { Suite } from "../../suite/cases/case.js";
import { existingPath } from "../../suite/files/discover.js";
import { loadSuite } from "../../suite/load-suite.js";
import { parseShard } from "../../suite/select-cases.js";
import { UsageError } from "../../system/usage-error.js";
import { ProgressBar } from "../output/progress-bar.js";

export interface RunArguments extends SuiteArguments, ImplementationArguments, DeepArguments {
  filter?: string[];
  shard?: string;
  baseline?: string;
  "update-baseline"?: boolean;
  report?: string[];
  verbose?: boolean;
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Checks the baseline before the run, and gives the step that holds a finished run against it. */
async function prepareBaseline(args: RunArguments, suite: Suite): Promise<(run: Run) => Promise<void>> {
  const { baseline: typed, "update-baseline": updates } = args;
  if (typed === undefined && updates) throw new UsageError("--update-baseline needs --baseline FILE");
  if (typed === undefined) return async () => {};
  if (new Set(args.impl).size + Number((args.adapter ?? args.command) !== undefined) > 1) {
    throw new UsageError("a baseline is for one implementation; run each with its own");
  }
  const { applyBaseline, readBaseline, updateBaseline } = await import("../../run/baseline/index.js");
  const { everyCaseId } = await import("../../suite/every-case-id.js");
  const path = existingPath(typed) ?? typed;
  if (!updates || existsSync(path)) readBaseline(path);
  return async (run) => {
    const allIds = await everyCaseId(suite, suiteOptionsFrom(args));
    // The cases of a malformed test are missing, and their entries would be dropped with their reasons.
    const isTrusted = suite.problems.length === 0 && !run.incomplete;
    if (updates && isTrusted) updateBaseline(path, run, allIds);
    if (updates && !isTrusted)
      process.stderr.write("The run is broken, so the baseline was left as it was.\n");
    if (existsSync(path)) applyBaseline(readBaseline(path), run, allIds);
  };
}

/** Runs each implementation in turn. One that cannot start, or a signal, ends this without losing what is done. */
async function runEach(
  selections: readonly Selection[],
  agenda: Agenda,
  onRun: (run: Run, selection: Selection) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (): void => (interruption.signal.aborted ? process.exit(2) : interruption.abort());
  const bar = new ProgressBar();
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  try {
    for (const selection of selections) {
      const run = await runCases(agenda, selection.connect, {
        signal: interruption.signal,
        onProgress: bar.update,
      });
      bar.clear();
      if (interruption.signal.aborted && selection !== selections.at(-1)) run.incomplete = true;
      await onRun(run, selection);
      if (interruption.signal.aborted) return;
    }
  } finally {
    bar.clear();
    for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  }
}

export async function run(args: RunArguments): Promise<number> {
  const targets = parseReportTargets(args.report ?? []);
  const shard = args.shard === undefined ? undefined : parseShard(args.shard);
  const options = suiteOptionsFrom(args);
  const suite = await loadSuite(options);
  const agenda = agendaOf(suite, {
    ...options,
    ...deepOptionsFrom(args),
    filter: args.filter,
    shard: args.shard,
  });
  const { cases } = agenda;
  const holdAgainstBaseline = await prepareBaseline(args, suite);
  const selections = await selectImplementations(args, (catalog) =>
    connectReference(catalog, options.limits),
  );
  const runs: Run[] = [];
  let refusal: UsageError | undefined;
  try {
    await runEach(cases.length > 0 ? selections : [], agenda, async (finished, selection) => {
      finished.rerun = ["run", ...suiteArguments(args), ...deepArguments(args), ...selection.arguments];
      if (shard) finished.shard = `${shard.index}/${shard.count}`;
      runs.push(finished);
      await holdAgainstBaseline(finished);
    });
  } catch (error) {
    if (!(error instanceof UsageError) || runs.length === 0) throw error;
    refusal = error;
  }
  const results = await collectResults(suite, cases, runs, targets.length > 0);
  try {
    // Before printing: a closed pipe ends the process.
    await writeReports(results, targets);
  } finally {
    await printResults(results, { verbose: args.verbose === true });
  }
  if (refusal) throw refusal;
  return exitStatus(results);
}
