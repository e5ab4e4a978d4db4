import { closeSync, openSync, rmSync } from "node:fs";
import { devNull } from "node:os";
import type { ProcessSettings } from "../process/options.js";
import { Child, type Ending } from "../process/child.js";
import { Deadline } from "../process/deadline.js";
import { commandLine, type Launch } from "../process/launch.js";
import { FaultBudget } from "../process/fault-budget.js";
import { withStderr } from "../process/messages.js";
import { scaledTo } from "../process/scaling.js";
import { Abandoned } from "../interface/implementation.js";
import { PLACEHOLDER, placePath } from "./place-path.js";
import { ScratchFolder } from "./scratch-folder.js";

export interface Outcome {
  readonly ending: Ending;
  readonly output: Buffer;
  readonly stderr: string | undefined;
  readonly stderrStart: string;
}

const SILENT_TRIES = 3;
const BINARY_MARKER_START = 0xe0;
const STOPPED: Outcome = {
  ending: { kind: "killed", description: "was not run, as the run had ended" },
  output: Buffer.alloc(0),
  stderr: undefined,
  stderrStart: "",
};

/** Runs a command line once per document, up to `jobs` at a time. */
export class CommandRunner {
  private readonly folder = new ScratchFolder();
  private readonly env: Record<string, string>;
  private readonly children = new Set<Child>();
  private readonly waiting: (() => void)[] = [];
  private readonly budget: FaultBudget;
  private freeJobs: number;
  private documents = 0;
  private closed = false;

  constructor(
    private readonly command: string | Launch,
    catalogText: string,
    private readonly settings: ProcessSettings,
  ) {
    this.env = { ION_CATALOG: this.folder.write("catalog.ion", catalogText) };
    this.freeJobs = settings.jobs;
    this.budget = new FaultBudget(settings);
  }

  async run(document: Uint8Array): Promise<Outcome> {
    if (this.freeJobs > 0) this.freeJobs--;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    let path: string | undefined;
    try {
      if (this.closed) return STOPPED;
      this.checkWorthRunning();
      const extension = document[0] === BINARY_MARKER_START ? "10n" : "ion";
      path = this.folder.write(`document-${++this.documents}.${extension}`, document);
      return await this.runOn(path, document);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.freeJobs++;
      if (path !== undefined) rmSync(path, { force: true });
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const child of this.children) child.kill();
    await Promise.all([...this.children].map(({ ended }) => ended));
    this.folder.remove();
  }

  private checkWorthRunning(): void {
    const { answers, faults, overrun } = this.budget;
    if (answers === 0 && faults >= SILENT_TRIES) {
      const hint =
        "does it wait for input that never comes? The document is on standard input, or in the file put in place of {}";
      throw new Abandoned(`the command timed out ${faults} times, and has never ended by itself; ${hint}`);
    }
    if (overrun !== undefined) throw new Abandoned(`the command ${overrun}`);
  }

  private async runOn(path: string, document: Uint8Array): Promise<Outcome> {
    const { timeout, maxReplyBytes } = scaledTo(document.length, this.settings);
    const chunks: Buffer[] = [];
    let size = 0;
    let fault: Ending | undefined;
    const fail = (description: string, cause: Ending["cause"]): void => {
      fault ??= { kind: "killed", description, cause };
      child.kill();
    };
    // Standard input is the file itself. Node's pipes are sockets, which /dev/stdin cannot open,
    // and that failure would pass for a rejection.
    const input = openSync(commandLine(this.command).includes(PLACEHOLDER) ? devNull : path, "r");
    const { command } = this;
    const placed =
      typeof command === "string"
        ? placePath(command, path)
        : { ...command, args: command.args.map((word) => word.replaceAll(PLACEHOLDER, () => path)) };
    const trace = this.settings.trace?.begin(commandLine(command));
    trace?.(">", JSON.stringify({ document: Buffer.from(document).toString("base64") }));
    const child = new Child(placed, {
      input,
      env: this.env,
      onOutput(chunk) {
        size += chunk.length;
        if (size <= maxReplyBytes) chunks.push(chunk);
        else fail(`wrote over ${maxReplyBytes} bytes; raise the limit with --max-reply-bytes`, "bad-reply");
      },
    });
    closeSync(input);
    this.children.add(child);
    const deadline = new Deadline(timeout, () =>
      fail(`timed out: no exit within ${timeout} ms (--timeout)`, "timed-out"),
    );
    const ending = await child.ended.then((own) => fault ?? own);
    const output = Buffer.concat(chunks);
    trace?.("<", JSON.stringify({ output: output.toString("base64") }));
    trace?.("#", withStderr(ending.description, child.stderr));
    this.budget.record(document.length, ending.cause === "timed-out" ? timeout : undefined);
    deadline.cancel();
    this.children.delete(child);
    return {
      ending,
      output,
      // The file's name differs from run to run, and results should not.
      stderr: child.stderr?.replaceAll(path, PLACEHOLDER),
      stderrStart: child.stderrStart,
    };
  }
}
