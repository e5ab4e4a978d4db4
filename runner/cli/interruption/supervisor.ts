// Node.js hears a signal only between turns of the main thread's event loop, and one large document or test file can
// fill many seconds of a turn. So a run works in another thread, and the main one does nothing but listen.
import { setFlagsFromString } from "node:v8";
import { SHARE_ENV, Worker } from "node:worker_threads";
import { UsageError } from "../../system/usage-error.js";
import { EXIT } from "../options/command.js";
import { PEN, STOP_SIGNALS, type WorkerMessage, type WorkerSetUp } from "./messages.js";

/** How long the worker has to stop by itself, which gives reports with more detail. */
const GRACE_MILLISECONDS = 500;
const RETRY_MILLISECONDS = 50;
/** A launcher such as npm passes on the Ctrl-C that we have had already. That is no second one. */
const ECHO_MILLISECONDS = 500;

/** Runs the command line at `entry` in a worker, and resolves to its exit status. */
export async function supervise(entry: URL, words: readonly string[]): Promise<number> {
  // By default V8 lets garbage grow to three times what is alive, which in a deep run is most of a gigabyte.
  setFlagsFromString("--heap-growing-percent=50");
  const pen = new Int32Array(new SharedArrayBuffer(4));
  const { stdout, stderr } = process;
  const workerData: WorkerSetUp = {
    isSupervised: true,
    pen,
    stdout: { isTTY: stdout.isTTY, columns: stdout.columns },
    stderr: { isTTY: stderr.isTTY, columns: stderr.columns },
  };
  const worker = new Worker(entry, { argv: [...words], env: SHARE_ENV, workerData });
  const journal: WorkerMessage[] = [];
  worker.on("message", (message: WorkerMessage) => {
    if (message.kind === "output") process[message.stream].write(message.bytes);
    else journal.push(message);
  });

  let interruptedAt: number | undefined;
  const takeOver = (): void => {
    if (Atomics.compareExchange(pen, 0, PEN.free, PEN.main) === PEN.free) void worker.terminate();
    else setTimeout(takeOver, RETRY_MILLISECONDS).unref();
  };
  const interrupt = (): void => {
    if (interruptedAt === undefined) {
      interruptedAt = performance.now();
      worker.postMessage("stop");
      setTimeout(takeOver, GRACE_MILLISECONDS).unref();
    } else if (performance.now() - interruptedAt > ECHO_MILLISECONDS) process.exit(EXIT.broken);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);

  let failure: NodeJS.ErrnoException | undefined;
  worker.on("error", (error) => (failure = error));
  const status = await new Promise<number>((resolve) => worker.on("exit", resolve));
  if (failure?.code === "ERR_WORKER_OUT_OF_MEMORY") {
    const advice = "split it with --shard, or raise the limit with NODE_OPTIONS=--max-old-space-size=MIB";
    throw new UsageError(`the run needs more memory than Node.js allows; ${advice}`);
  }
  if (failure) throw failure;
  if (interruptedAt === undefined) return status;
  if (Atomics.exchange(pen, 0, PEN.main) === PEN.main) await (await import("./salvage.js")).salvage(journal);
  return EXIT.broken;
}
