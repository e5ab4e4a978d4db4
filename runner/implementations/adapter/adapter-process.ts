import type { Crashed } from "../interface/implementation.js";
import type { Launch } from "../process/launch.js";
import type { ProcessSettings } from "../process/options.js";
import { Child } from "../process/child.js";
import { Deadline } from "../process/deadline.js";
import { crashed, excerpt } from "../process/messages.js";
import { type Greeting, parseGreeting } from "../protocol/handshake.js";
import { lineText, ProtocolError } from "../protocol/json.js";
import { LineSplitter } from "./line-splitter.js";
import { type AnyAnswer, type Operation, parseReply } from "../protocol/reply.js";

/** How long an adapter whose input has ended may take to exit, for instance to save coverage data. */
const EXIT_MILLISECONDS = 1000;

export interface Request {
  readonly id: number;
  readonly op: Operation;
  /** With its line feed. */
  readonly line: string;
}

/** Lines that the process owes. `onLine` throws `ProtocolError` to end the process. */
interface Exchange {
  remaining: number;
  deadline: Deadline;
  onLine(line: Buffer): void;
  finish(fault?: Crashed): void;
}

/** One running adapter. Its first fault of any kind ends it. */
export class AdapterProcess {
  /** How many requests it has answered. */
  answered = 0;
  /** Why it ended, with all of its standard error read. */
  readonly ended: Promise<Crashed>;
  private readonly child: Child;
  private readonly lines: LineSplitter;
  private exchange: Exchange | undefined;
  private fault: string | undefined;

  constructor(
    command: string | Launch,
    private readonly settings: ProcessSettings,
  ) {
    const { maxReplyBytes } = settings;
    this.lines = new LineSplitter(maxReplyBytes, (line) => this.receive(line));
    this.child = new Child(command, {
      onOutput: (chunk) => {
        if (this.fault !== undefined || this.lines.push(chunk)) return;
        this.fail(
          `the adapter's reply is over ${maxReplyBytes} bytes; raise the limit with --max-reply-bytes`,
        );
      },
    });
    this.ended = this.child.ended.then(({ description }) => {
      this.fault ??= `the adapter ${description}${this.unfinishedLine()}`;
      const fault = crashed(this.fault, this.child.stderr);
      this.finishExchange(fault);
      return fault;
    });
  }

  get usable(): boolean {
    return this.fault === undefined;
  }

  async greet(hello: string): Promise<Greeting | Crashed> {
    const { startTimeout } = this.settings;
    const late = `the adapter did not answer the handshake within ${startTimeout} ms (--start-timeout); does it flush its output?`;
    let greeting: Greeting | undefined;
    const fault = await this.expectLines(hello, 1, startTimeout, late, (line) => {
      try {
        greeting = parseGreeting(line);
      } catch (cause) {
        throw cause instanceof ProtocolError ? new ProtocolError(`bad handshake: ${cause.message}`) : cause;
      }
    });
    return fault ?? (greeting as Greeting);
  }

  /** Sends requests together. Resolves when all are answered, or to the fault that came first. */
  ask<R extends Request>(
    requests: readonly R[],
    onAnswer: (request: R, answer: AnyAnswer) => void,
  ): Promise<Crashed | undefined> {
    const { timeout } = this.settings;
    const late = `the adapter timed out: no reply within ${timeout} ms (--timeout)`;
    const first = this.answered;
    // What it said while starting is kept, in case it dies before reading anything.
    if (first > 0) this.child.forgetStderr();
    return this.expectLines(
      requests.map(({ line }) => line).join(""),
      requests.length,
      timeout,
      late,
      (line) => {
        const request = requests[this.answered - first] as R;
        const { answer, addressed } = parseReply(line, request, this.settings);
        if (!addressed) throw new ProtocolError((answer as Crashed).message);
        this.answered++;
        onAnswer(request, answer);
      },
    );
  }

  /** What it has written to standard error since the last `ask`. */
  async stderr(): Promise<string | undefined> {
    // That pipe may be read after the reply's; between two turns of the event loop both are polled.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    return this.child.stderr;
  }

  async stop(): Promise<void> {
    this.fault ??= "the adapter was stopped";
    if (this.exchange) this.child.kill();
    else this.child.endInput();
    const deadline = new Deadline(EXIT_MILLISECONDS, () => this.child.kill());
    await this.ended;
    deadline.cancel();
  }

  private expectLines(
    input: string,
    count: number,
    timeout: number,
    late: string,
    onLine: (line: Buffer) => void,
  ): Promise<Crashed | undefined> {
    if (!this.usable) return this.ended;
    return new Promise((finish) => {
      const deadline = new Deadline(timeout, () => this.fail(late + this.unfinishedLine()));
      this.exchange = { remaining: count, deadline, onLine, finish };
      this.child.write(input);
    });
  }

  private receive(line: Buffer): void {
    if (!this.usable) return;
    const { exchange } = this;
    try {
      if (!exchange) throw new ProtocolError(`the adapter wrote a line unasked: ${excerpt(lineText(line))}`);
      exchange.onLine(line);
      // Only the oldest request is on the clock: the others have been waiting their turn.
      if (--exchange.remaining > 0) exchange.deadline.restart();
      else this.finishExchange();
    } catch (cause) {
      if (!(cause instanceof ProtocolError)) throw cause;
      this.fail(cause.message);
    }
  }

  private finishExchange(fault?: Crashed): void {
    this.exchange?.deadline.cancel();
    this.exchange?.finish(fault);
    this.exchange = undefined;
  }

  private unfinishedLine(): string {
    const { unfinished } = this.lines;
    return unfinished === undefined ? "" : `; its output ends without a line feed: ${excerpt(unfinished)}`;
  }

  private fail(fault: string): void {
    this.fault ??= fault;
    this.child.kill();
  }
}
