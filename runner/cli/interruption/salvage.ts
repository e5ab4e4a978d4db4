import { inflateRawSync } from "node:zlib";
import { type CaseResult, type Run, summarize } from "../../../reports/index.js";
import { UsageError } from "../../system/usage-error.js";
import { CLEAR_LINE } from "../output/progress-bar.js";
import { parseReportTargets, publish } from "../output/report-files.js";
import { NOTHING_DONE, type WorkerMessage } from "./messages.js";

/** Reports what a worker that had to be ended had sent: its verdicts, without the details of the cases. */
export async function salvage(journal: readonly WorkerMessage[]): Promise<void> {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
  const headings: Omit<Run, "cases" | "summary">[] = [];
  for (const message of journal) if (message.kind === "run") headings[message.index] = message.run;
  const runs = headings.map((heading, index): Run => {
    const cases = journal.flatMap((message) =>
      message.kind === "cases" && message.index === index
        ? (JSON.parse(inflateRawSync(message.deflated).toString()) as CaseResult[])
        : [],
    );
    return { ...heading, summary: summarize(cases), cases };
  });
  const frame = journal.find((message) => message.kind === "frame")?.frame;
  if (frame === undefined || runs.every(({ cases }) => cases.length === 0))
    throw new UsageError(NOTHING_DONE);
  await publish({ ...frame.results, runs }, parseReportTargets(frame.reportFlags), frame);
}
