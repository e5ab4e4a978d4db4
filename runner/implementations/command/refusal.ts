import type { Crashed, Rejected } from "../interface/implementation.js";
import { crashed } from "../process/messages.js";
import type { Outcome } from "./command-runner.js";

/**
 * Runtimes that end a crashed program with an ordinary status. An uncaught exception is not among them,
 * as that is how many a small script rejects a document.
 */
const PANICS = [
  { status: 101, report: /panicked at/ },
  { status: 2, report: /^goroutine \d+ .*\[running\]:/m },
];
/** A sanitizer exits with 1, as most rejections do, so no list of statuses can tell them apart. */
const SANITIZER_REPORT = /^(==\d+== ?ERROR|SUMMARY): \w+Sanitizer/m;

/** What it means that a command did not exit with 0. */
export function refusalFrom(outcome: Outcome, rejectionStatuses?: readonly number[]): Rejected | Crashed {
  const { ending, stderr, stderrStart } = outcome;
  const { kind, status = 0 } = ending;
  const ended = `the command ${ending.description}`;
  const said = `${stderrStart}\n${stderr ?? ""}`;
  const rejected: Rejected = { status: "rejected", message: stderr ?? ended };
  if (SANITIZER_REPORT.test(said)) return crashed(`${ended} after a sanitizer's report`, stderr);
  if (rejectionStatuses?.includes(status)) return rejected;
  if (kind !== "exited") return crashed(ended, stderr, ending.cause);
  if (PANICS.some((panic) => panic.status === status && panic.report.test(said)))
    return crashed(`the command panicked (status ${status})`, stderr);
  if (rejectionStatuses === undefined) return rejected;
  return crashed(`${ended}, and rejects only with ${rejectionStatuses.join(" or ")}`, stderr);
}
