import { Writable } from "node:stream";
import { parentPort, workerData } from "node:worker_threads";
import { PEN, STOP_SIGNALS, type WorkerMessage, type WorkerSetUp } from "./messages.js";

const setUp = (workerData as Partial<WorkerSetUp> | null)?.isSupervised
  ? (workerData as WorkerSetUp)
  : undefined;

export const IS_SUPERVISED = setUp !== undefined;

export function tellSupervisor(message: WorkerMessage): void {
  if (setUp) parentPort!.postMessage(message);
}

/** A worker's own streams know nothing of the terminal, and hold back what is written until its event loop turns. */
export function forwardOutput(): void {
  for (const stream of ["stdout", "stderr"] as const) {
    const forwarder = new Writable({
      write(chunk: Buffer, _, done) {
        // A copy, or the whole pool that a small buffer lies in would be sent.
        tellSupervisor({ kind: "output", stream, bytes: new Uint8Array(chunk) });
        done();
      },
    });
    Object.defineProperty(process, stream, { value: Object.assign(forwarder, setUp?.[stream]) });
  }
}

/** Gives `work` a signal that SIGINT and SIGTERM abort. Without a supervisor, a second one ends the process. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interruption = new AbortController();
  const stopListening = (): void => {
    if (setUp) parentPort!.off("message", interrupt);
    else for (const signal of STOP_SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (): void => {
    stopListening();
    interruption.abort();
  };
  if (setUp) parentPort!.on("message", interrupt);
  else for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  try {
    return await work(interruption.signal);
  } finally {
    stopListening();
  }
}

/** Keeps the supervisor from ending this thread, until `leaveFiles` if that is ever called. */
export function takeFiles(): void {
  if (!setUp || Atomics.compareExchange(setUp.pen, 0, PEN.free, PEN.worker) !== PEN.main) return;
  // It is about to be ended, and must write nothing.
  Atomics.wait(setUp.pen, 0, PEN.main);
}

export function leaveFiles(): void {
  if (setUp) Atomics.compareExchange(setUp.pen, 0, PEN.worker, PEN.free);
}
