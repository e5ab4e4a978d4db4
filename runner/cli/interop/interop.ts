import { exitStatus } from "../../../reports/index.js";
import { connectReference, REFERENCE_NAME } from "../../implementations/reference/reference.js";
import { collectResults } from "../../run/collect-results.js";
import { runInterop } from "../../run/run-interop.js";
import { loadSuite } from "../../suite/load-suite.js";
import { parseShard } from "../../suite/select-cases.js";
import { UsageError } from "../../system/usage-error.js";
import { Journal } from "../interruption/journal.js";
import { NOTHING_DONE } from "../interruption/messages.js";
import { interruptibly, takeFiles, tellSupervisor } from "../interruption/supervised.js";
import type { ImplementationArguments } from "../options/implementation-options.js";
import { selectImplementations } from "../options/select-implementations.js";
import { type SuiteArguments, suiteArguments, suiteOptionsFrom } from "../options/suite-options.js";
import { coverageFor } from "../output/coverage.js";
import { ProgressBar } from "../output/progress-bar.js";
import { parseReportTargets, publish } from "../output/report-files.js";

export interface InteropArguments extends SuiteArguments, ImplementationArguments {
  filter?: string[];
  shard?: string;
  "max-size"?: number;
  report?: string[];
  verbose: boolean;
}

async function interopUntil(signal: AbortSignal, args: InteropArguments): Promise<number> {
  const { filter, "max-size": maxSize, verbose } = args;
  if (new Set(args.impl).size + Number((args.adapter ?? args.command) !== undefined) < 2)
    throw new UsageError(
      "interop needs two implementations or more, as in --impl ion-java --impl ion-python",
    );
  const targets = parseReportTargets(args.report ?? []);
  const parsed = args.shard === undefined ? undefined : parseShard(args.shard);
  const shard = parsed && `${parsed.index}/${parsed.count}`;
  const options = suiteOptionsFrom(args);
  const suite = await loadSuite(options);
  const selections = await selectImplementations(
    args,
    (catalog) => connectReference(catalog, options.limits),
    // The report shows the warnings, so they are not printed as they come.
    () => {},
  );
  const bar = new ProgressBar();
  const { runs, cases } = await runInterop(
    suite,
    selections.map(({ connect }) => connect),
    {
      filter,
      shard,
      maxSize,
      limits: options.limits,
      signal,
      onProgress: bar.update,
    },
  ).finally(() => bar.clear());
  const rerun = [
    "interop",
    ...suiteArguments(args),
    ...(maxSize ? ["--max-size", String(maxSize)] : []),
    ...selections.flatMap(({ arguments: flags }) => (flags.length > 0 ? flags : ["--impl", REFERENCE_NAME])),
  ];
  const labelled = runs.map((run) => ({ ...run, rerun, ...(shard && { shard }) }));
  if (signal.aborted && runs.every((run) => run.cases.length === 0)) throw new UsageError(NOTHING_DONE);
  const frame = {
    results: await collectResults(suite, [], [], "failures"),
    reportFlags: args.report ?? [],
    verbose,
  };
  tellSupervisor({ kind: "frame", frame });
  labelled.forEach((run, index) => new Journal(index).addRun(run));
  const results = await collectResults(
    suite,
    cases,
    labelled,
    signal.aborted ? "failures" : coverageFor(targets),
  );
  takeFiles();
  await publish(results, targets, { verbose });
  return exitStatus(results);
}

export function interop(args: InteropArguments): Promise<number> {
  return interruptibly((signal) => interopUntil(signal, args));
}
