import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { constants } from "node:os";
import type { Launch } from "./launch.js";
import { Deadline } from "./deadline.js";
import { adoptGroup, IS_WINDOWS, killGroup } from "./leftovers.js";

const STDERR_TAIL_BYTES = 4000;
/** How long to wait for the pipes of a dead child, which a process that left its group may hold open. */
const DRAIN_MILLISECONDS = 500;
const HIGHEST_SIGNAL = 64;

export interface Ending {
  /** `exited` is the only way of the child's own choosing. */
  readonly kind: "exited" | "killed" | "unstartable";
  readonly status?: number;
  /** Set if the runner killed it. */
  readonly cause?: "timed-out" | "bad-reply";
  /** Completes a sentence about the child: "exited with status 3". */
  readonly description: string;
}

export interface ChildOptions {
  /** A file descriptor to read from, in place of a pipe. */
  readonly input?: number;
  readonly env?: Readonly<Record<string, string>>;
  onOutput(chunk: Buffer): void;
}

function ending(status: number | null, signal: string | null): Ending {
  if (status === null) return { kind: "killed", description: `was killed by ${signal}` };
  const exited = `exited with status ${status}`;
  if (status === 126) return { kind: "unstartable", status, description: `${exited} (not executable)` };
  if (status === 127) return { kind: "unstartable", status, description: `${exited} (not found)` };
  // A shell reports death by signal N as 128 + N; Windows reports a crash as a 32-bit code.
  if (status > 128 && status <= 128 + HIGHEST_SIGNAL) {
    const name = Object.entries(constants.signals).find(([, number]) => number === status - 128)?.[0];
    return { kind: "killed", status, description: `was killed by ${name ?? "a signal"} (status ${status})` };
  }
  return { kind: status > 255 ? "killed" : "exited", status, description: exited };
}

/** A process in a group of its own, which dies with it. It does not keep the runner alive. */
export class Child {
  /** Resolves when the process is gone and its output has been read. Never rejects. */
  readonly ended: Promise<Ending>;
  private process: ChildProcess | undefined;
  private head = Buffer.alloc(0);
  private tail = Buffer.alloc(0);

  /** A string is a command line for the shell. */
  constructor(command: string | Launch, options: ChildOptions) {
    this.ended = this.run(command, options).catch((cause: Error) => ({
      kind: "unstartable",
      description: `could not be run (${cause.message})`,
    }));
  }

  private run(command: string | Launch, { input, env, onOutput }: ChildOptions): Promise<Ending> {
    const shell = typeof command === "string";
    const launch: Launch = shell ? { file: command, args: [] } : command;
    return new Promise((resolve, reject) => {
      const child = spawn(launch.file, launch.args, {
        shell,
        env: { ...process.env, ...launch.env, ...env },
        stdio: [input ?? "pipe", "pipe", "pipe"],
        detached: !IS_WINDOWS,
        windowsHide: true,
      }).on("error", reject);
      if (child.pid === undefined) return;
      this.process = child;
      adoptGroup(child.pid);
      const pipes = child.stdio.filter((pipe) => pipe !== null) as Socket[];
      // A broken pipe says nothing that the exit status will not.
      for (const pipe of pipes) pipe.on("error", () => {}).unref();
      child.unref();
      child.stdout?.on("data", onOutput);
      child.stderr?.on("data", (chunk: Buffer) => {
        if (this.head.length < STDERR_TAIL_BYTES) this.head = Buffer.concat([this.head, chunk]);
        this.tail = Buffer.concat([this.tail, chunk]).subarray(-STDERR_TAIL_BYTES);
      });
      child.on("exit", () => {
        this.kill();
        const drain = new Deadline(DRAIN_MILLISECONDS, () => pipes.forEach((pipe) => pipe.destroy()));
        child.on("close", () => drain.cancel());
      });
      child.on("close", (status, signal) => resolve(ending(status, signal)));
    });
  }

  /** The tail of standard error, if there is any. */
  get stderr(): string | undefined {
    return this.tail.toString().trim() || undefined;
  }

  /** The start of standard error, where a runtime says what happened before a long backtrace. */
  get stderrStart(): string {
    return this.head.toString();
  }

  forgetStderr(): void {
    this.tail = Buffer.alloc(0);
  }

  write(text: string): void {
    this.process?.stdin?.write(text);
  }

  endInput(): void {
    this.process?.stdin?.end();
  }

  kill(): void {
    if (this.process?.pid === undefined) return;
    // Whoever kills it may wait for `ended`.
    this.process.ref();
    killGroup(this.process.pid);
  }
}
