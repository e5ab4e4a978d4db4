import type { Results, Run } from "../../../reports/index.js";

/** All that the reports need apart from the runs. */
export interface Frame {
  readonly results: Results;
  readonly reportFlags: readonly string[];
  readonly verbose: boolean;
}

/** From the working thread to the main one. */
export type WorkerMessage =
  | { readonly kind: "output"; readonly stream: "stdout" | "stderr"; readonly bytes: Uint8Array }
  | { readonly kind: "frame"; readonly frame: Frame }
  /** Replaces all but the cases of the run at `index`. */
  | { readonly kind: "run"; readonly index: number; readonly run: Omit<Run, "cases" | "summary"> }
  /** More results of that run, as a deflated JSON array: cheap to send and to keep, and seldom read. */
  | { readonly kind: "cases"; readonly index: number; readonly deflated: Uint8Array };

export type TerminalTraits = Pick<NodeJS.WriteStream, "isTTY" | "columns">;

export interface WorkerSetUp {
  readonly isSupervised: true;
  /** Holds one of `PEN`. */
  readonly pen: Int32Array;
  readonly stdout: TerminalTraits;
  readonly stderr: TerminalTraits;
}

/** Which thread may write files. The worker is never ended while it does. */
export const PEN = { free: 0, worker: 1, main: 2 } as const;

export const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export const NOTHING_DONE = "interrupted, with no results to report";
