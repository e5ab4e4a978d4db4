import type { Results } from "../../reports/index.js";
import { applyBaseline, type Extent, readBaseline } from "./baseline/index.js";
import { collectResults } from "./collect-results.js";
import type { Connect, Implementation } from "../implementations/interface/implementation.js";
import { connectReference } from "../implementations/reference/reference.js";
import { runCases, type RunControls } from "./run-cases.js";
import { everyCaseId } from "../suite/every-case-id.js";
import { loadSuite, type SuiteOptions } from "../suite/load-suite.js";
import { agendaOf, type DeepOptions } from "../suite/agenda.js";
import type { CaseSelection } from "../suite/select-cases.js";

export interface ConformanceOptions extends SuiteOptions, CaseSelection, DeepOptions {
  /** An object, or a function that makes one for a catalog. The default is the reference. */
  readonly implementation?: Implementation | Connect;
  /** The path of a list of known failures. */
  readonly baseline?: string;
}

export function connectorOf({ implementation, limits }: ConformanceOptions): Connect {
  if (typeof implementation === "function") return implementation;
  return (catalog) => implementation ?? connectReference(catalog, limits);
}

export function extentOf({
  filter = [],
  via = [],
  shard,
  ids,
  maxSize,
}: CaseSelection & DeepOptions): Extent {
  return { isUnnarrowed: filter.length + via.length === 0 && (shard ?? ids ?? maxSize) === undefined };
}

/** Runs a suite on one implementation. Throws `UsageError` if the run cannot start. */
export async function runSuite(options: ConformanceOptions & RunControls = {}): Promise<Results> {
  const baseline = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const suite = await loadSuite(options);
  const agenda = agendaOf(suite, options);
  const run = await runCases(agenda, connectorOf(options), options);
  if (options.shard !== undefined) run.shard = options.shard;
  if (baseline) applyBaseline(baseline, run, await everyCaseId(suite, options), extentOf(options));
  return collectResults(suite, agenda.cases, [run], "all");
}
