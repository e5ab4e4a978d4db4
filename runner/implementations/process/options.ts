import { availableParallelism } from "node:os";
import type { Trace } from "./trace.js";

/** How implementations in other processes are run. Times are in milliseconds. */
export interface ProcessSettings {
  /** The most processes at once. */
  readonly jobs: number;
  /** For one small request. */
  readonly timeout: number;
  /** For an adapter to start and answer the handshake. */
  readonly startTimeout: number;
  /** For hangs and restarts together, before the implementation is given up. Each answer adds a little. */
  readonly maxLostTime: number;
  /** The size of one reply to a small request, or of a command's output. */
  readonly maxReplyBytes: number;
  /** How many containers may enclose a value in a reply. */
  readonly maxReplyDepth: number;
  /** The digits of one number in a reply. */
  readonly maxReplyDigits: number;
  /** Is told of trouble that belongs to no case. */
  readonly warn: (message: string) => void;
  /** Is told of all that passes between the runner and each process. */
  readonly trace?: Trace;
}

export type ProcessOptions = Partial<ProcessSettings>;

export function withDefaults(options: ProcessOptions = {}): ProcessSettings {
  return {
    // More than a few processes only add start-up time: one runner cannot keep them busy.
    jobs: options.jobs ?? Math.min(availableParallelism(), 8),
    timeout: options.timeout ?? 10_000,
    startTimeout: options.startTimeout ?? 60_000,
    maxLostTime: options.maxLostTime ?? 300_000,
    trace: options.trace,
    maxReplyBytes: options.maxReplyBytes ?? 32 * 1024 * 1024,
    maxReplyDepth: options.maxReplyDepth ?? 1000,
    maxReplyDigits: options.maxReplyDigits ?? 100_000,
    warn: options.warn ?? ((message) => void process.stderr.write(`warning: ${message}\n`)),
  };
}
