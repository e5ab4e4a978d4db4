import { exitStatus, isUnexpected, type Run } from "../../../reports/index.js";
import type { Connect } from "../../implementations/interface/implementation.js";
import { connectReference } from "../../implementations/reference/reference.js";
import { collectResults } from "../../run/collect-results.js";
import { extentOf } from "../../run/run-suite.js";
import { agendaOf } from "../../suite/agenda.js";
import { discoverEach } from "../../suite/files/discover.js";
import { coverageFor } from "../output/coverage.js";
import { withHeadStart } from "./head-start.js";
import { loadSuite } from "../../suite/load-suite.js";
import { parseShard } from "../../suite/select-cases.js";
import { UsageError } from "../../system/usage-error.js";
import { Journal } from "../interruption/journal.js";
import { NOTHING_DONE } from "../interruption/messages.js";
import { interruptibly, takeFiles, tellSupervisor } from "../interruption/supervised.js";
import { EXIT } from "../options/command.js";
import { deepOptionsFrom } from "../options/deep-options.js";
import { type Selection, selectImplementations } from "../options/select-implementations.js";
import { suiteOptionsFrom } from "../options/suite-options.js";
import { parseReportTargets, publish } from "../output/report-files.js";
import type { RunArguments } from "./arguments.js";
import { describeMissing, narrowToFailures } from "./failed-in.js";
import { keepBaseline } from "./hold-baseline.js";
import { type RunContext, runOne } from "./run-one.js";

/** Runs each implementation in turn. One that cannot start, or a signal, ends this without losing what is done. */
async function runEach(
  selections: readonly Selection[],
  context: RunContext,
): Promise<{ runs: Run[]; refusal?: UsageError }> {
  const { args, baseline, signal } = context;
  const runs: Run[] = [];
  try {
    for (const [index, selection] of selections.entries()) {
      const journal = new Journal(index);
      const run = await runOne(selection, context, journal);
      if (signal.aborted && run.cases.length === 0) {
        if (runs.length === 0) throw new UsageError(NOTHING_DONE);
        runs.at(-1)!.incomplete = true;
        break;
      }
      runs.push(run);
      journal.describe(run);
      await baseline?.hold(run);
      journal.describe(index < selections.length - 1 ? { ...run, incomplete: true } : run);
      if (args["fail-fast"] && run.cases.some(isUnexpected)) break;
    }
  } catch (error) {
    if (!(error instanceof UsageError) || runs.length === 0) throw error;
    return { runs, refusal: error };
  }
  return { runs };
}

async function runUntil(signal: AbortSignal, given: RunArguments): Promise<number> {
  const { report: reportFlags = [], verbose = false, filter, shard } = given;
  const targets = parseReportTargets(reportFlags);
  if (shard !== undefined) parseShard(shard);
  const narrowed = await narrowToFailures(given);
  const { args, ids } = narrowed;
  const options = suiteOptionsFrom(args);
  const coverage = coverageFor(targets);
  // A slip in a path should not have to wait for a library to be built.
  await discoverEach(options.paths ?? []);
  const reference: Connect = (catalog) => connectReference(catalog, options.limits);
  // The report shows the warnings, so they are not printed as they come.
  const selections = (await selectImplementations(args, reference, () => {})).map(withHeadStart);
  const suite = await loadSuite(options, selections[0]!.start);
  const selection = { ...deepOptionsFrom(args), filter, shard, ids };
  const agenda = agendaOf(suite, { ...options, ...selection });
  const baseline = keepBaseline(args, suite, extentOf(selection));
  tellSupervisor({
    kind: "frame",
    frame: { results: await collectResults(suite, [], [], "failures"), reportFlags, verbose },
  });

  const { runs, refusal } = await runEach(agenda.cases.length > 0 ? selections : [], {
    args,
    agenda,
    baseline,
    signal,
    isBrief: coverage !== "all",
  });
  const results = await collectResults(suite, agenda.cases, runs, signal.aborted ? "failures" : coverage);
  const missing = describeMissing(narrowed, runs);
  if (missing !== undefined) results.notices = [...(results.notices ?? []), missing];
  takeFiles();
  await publish(results, targets, { verbose });
  if (refusal) throw refusal;
  return signal.aborted ? EXIT.broken : exitStatus(results);
}

export function run(args: RunArguments): Promise<number> {
  return interruptibly((signal) => runUntil(signal, args));
}
