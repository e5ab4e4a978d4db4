import { Worker } from "node:worker_threads";
import type { Outcome, Plan } from "./campaign.js";

export interface Assignment {
  readonly name: string;
  readonly plan: Plan;
  /** Shared memory, since a thread that hangs sends no message. */
  readonly progress: { readonly index: Float64Array; readonly beats: Float64Array };
}

const HANG_MS = 15_000;
const HEAP_MB = 512;

/** Runs a campaign in a thread, so that a hang or a flood of memory is a find like any other. */
export function supervise(name: string, plan: Plan): Promise<Outcome> {
  const sharedNumber = (): Float64Array => new Float64Array(new SharedArrayBuffer(8));
  const progress = { index: sharedNumber().fill(plan.from), beats: sharedNumber() };
  const worker = new Worker(new URL("./worker.js", import.meta.url), {
    workerData: { name, plan, progress } satisfies Assignment,
    // The stack is that of the main thread; a worker's default is four times as large.
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, stackSizeMb: 1 },
  });
  return new Promise((resolve) => {
    let beatsSeen = -1;
    const finish = (outcome: Outcome): void => {
      clearInterval(watchdog);
      void worker.terminate();
      resolve(outcome);
    };
    const abandon = (error: string): void => {
      const index = progress.index[0]!;
      finish({
        tried: index - plan.from + 1,
        accepted: 0,
        finds: [{ index, error, input: new Uint8Array() }],
      });
    };
    const watchdog = setInterval(() => {
      if (progress.beats[0] === beatsSeen) abandon(`no progress for ${HANG_MS / 1000} seconds`);
      beatsSeen = progress.beats[0]!;
    }, HANG_MS);
    worker.on("message", finish).on("error", (error) => abandon(error.stack ?? error.message));
  });
}
