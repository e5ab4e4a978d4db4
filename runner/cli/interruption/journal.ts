import { deflateRawSync } from "node:zlib";
import type { CaseResult, Run } from "../../../reports/index.js";
import { IS_SUPERVISED, tellSupervisor } from "./supervised.js";

const MAX_BATCH = 256;
/** Batches grow with the run, so that few are sent and what has not been is a small share of the whole. */
const SENT_PER_UNSENT = 32;

/** Keeps the supervisor up to date with one run, so that it has something to report if it must end this thread. */
export class Journal {
  private unsent: CaseResult[] = [];
  private sent = 0;

  constructor(private readonly index: number) {}

  /** Sends all that is known of the run but its cases. */
  describe(run: Omit<Run, "cases" | "summary">): void {
    this.flush();
    const heading = { ...run, cases: undefined };
    tellSupervisor({ kind: "run", index: this.index, run: heading });
  }

  add(result: CaseResult): void {
    if (!IS_SUPERVISED) return;
    // A large document may be followed by a larger one, on which the thread is ended.
    const isLarge = result.size !== undefined && result.base === undefined;
    if (this.unsent.push(result) > Math.min(this.sent / SENT_PER_UNSENT, MAX_BATCH) || isLarge) this.flush();
  }

  /** For a run whose results did not come one by one. */
  addRun(run: Run): void {
    for (const result of run.cases) this.add(result);
    this.describe(run);
  }

  private flush(): void {
    if (this.unsent.length === 0) return;
    // A copy, or the whole buffer that it lies in would be sent.
    const deflated = new Uint8Array(deflateRawSync(JSON.stringify(this.unsent), { level: 1, memLevel: 5 }));
    tellSupervisor({ kind: "cases", index: this.index, deflated });
    this.sent += this.unsent.length;
    this.unsent = [];
  }
}
