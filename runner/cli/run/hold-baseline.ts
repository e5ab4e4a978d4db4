import { existsSync } from "node:fs";
import type { CaseResult, Run } from "../../../reports/index.js";
import {
  applyBaseline,
  describeChanges,
  excuseFor,
  type Extent,
  readBaseline,
  updateBaseline,
} from "../../run/baseline/index.js";
import type { Suite } from "../../suite/cases/case.js";
import { everyCaseId } from "../../suite/every-case-id.js";
import { existingPath } from "../../suite/files/discover.js";
import { UsageError } from "../../system/usage-error.js";
import { leaveFiles, takeFiles } from "../interruption/supervised.js";
import { suiteOptionsFrom } from "../options/suite-options.js";
import type { RunArguments } from "./arguments.js";

export interface BaselineKeeper {
  /** The reason for which the file, as it was before the run, excuses a result. */
  excuse(result: CaseResult): string | undefined;
  /** Holds a finished run against the file, after updating it if that was asked. */
  hold(run: Run): Promise<void>;
}

/** Reads the baseline, so that a fault in it is found before the run. */
export function keepBaseline(args: RunArguments, suite: Suite, extent: Extent): BaselineKeeper | undefined {
  const { baseline: typed, "update-baseline": updates } = args;
  if (typed === undefined && updates) throw new UsageError("--update-baseline needs --baseline FILE");
  if (typed === undefined) return undefined;
  if (updates && args["fail-fast"]) throw new UsageError("give --update-baseline or --fail-fast, not both");
  if (new Set(args.impl).size + Number((args.adapter ?? args.command) !== undefined) > 1) {
    throw new UsageError("a baseline is for one implementation; run each with its own");
  }
  const path = existingPath(typed) ?? typed;
  let baseline = updates && !existsSync(path) ? undefined : readBaseline(path);
  return {
    excuse: (result) => baseline && excuseFor(baseline, result),
    async hold(run) {
      const allIds = await everyCaseId(suite, suiteOptionsFrom(args));
      // The cases of a malformed test are missing, and their entries would be dropped with their reasons.
      if (updates && (suite.problems.length > 0 || run.incomplete)) {
        process.stderr.write("The run is broken, so the baseline was left as it was.\n");
      } else if (updates) {
        takeFiles();
        process.stderr.write(describeChanges(path, updateBaseline(path, run, allIds, extent)));
        leaveFiles();
        baseline = readBaseline(path);
      }
      if (baseline) applyBaseline(baseline, run, allIds, extent);
    },
  };
}
