import type { Crashed } from "../interface/implementation.js";
import { commandLine, type Launch } from "../process/launch.js";
import type { ProcessSettings } from "../process/options.js";
import { Child } from "../process/child.js";
import { Deadline } from "../process/deadline.js";
import { crashed, excerpt, withStderr } from "../process/messages.js";
import { scaledTo } from "../process/scaling.js";
import type { ProcessTrace } from "../process/trace.js";
import { type Greeting, parseGreeting } from "../protocol/handshake.js";
import { lineText, ProtocolError } from "../protocol/json.js";
import { LineSplitter } from "./line-splitter.js";
import type { AnyAnswer, Operation } from "../protocol/reply.js";
import { ReplyMemo } from "./reply-memo.js";

export interface Request {
  readonly id: number;
  readonly op: Operation;
  /** With its line feed. */
  readonly line: string;
}

/** Lines that the process owes. `onLine` throws `ProtocolError` to end the process. */
interface Exchange {
  /** For each line, in order. */
  readonly limits: readonly ProcessSettings[];
  received: number;
  deadline: Deadline;
  onLine(line: Buffer, index: number): void;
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
  private readonly replies = new ReplyMemo();
  private exchange: Exchange | undefined;
  private fault: Crashed | undefined;
  private readonly trace: ProcessTrace | undefined;

  constructor(
    command: string | Launch,
    private readonly settings: ProcessSettings,
  ) {
    this.trace = settings.trace?.begin(commandLine(command));
    this.lines = new LineSplitter(settings.maxReplyBytes, (line) => this.receive(line));
    this.child = new Child(command, {
      onOutput: (chunk) => {
        if (this.fault !== undefined || this.lines.push(chunk)) return;
        const message = `the adapter's reply is over ${this.lines.maxBytes} bytes; raise the limit with --max-reply-bytes`;
        this.fail(message, "bad-reply");
      },
    });
    this.ended = this.child.ended.then(({ description }) => {
      const { stderr } = this.child;
      this.trace?.("#", withStderr([this.fault?.message, description].filter(Boolean).join(": it "), stderr));
      this.fault ??= crashed(`the adapter ${description}${this.unfinishedLine()}`);
      const fault = crashed(this.fault.message, stderr, this.fault.cause);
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
    const fault = await this.expectLines(
      hello,
      [{ ...this.settings, timeout: startTimeout }],
      () => late,
      (line) => {
        try {
          greeting = parseGreeting(line);
        } catch (cause) {
          throw cause instanceof ProtocolError ? new ProtocolError(`bad handshake: ${cause.message}`) : cause;
        }
      },
    );
    return fault ?? (greeting as Greeting);
  }

  /** Sends requests together. Resolves when all are answered, or to the fault that came first. */
  ask<R extends Request>(
    requests: readonly R[],
    onAnswer: (request: R, answer: AnyAnswer) => void,
  ): Promise<Crashed | undefined> {
    const late = (timeout: number): string =>
      `the adapter timed out: no reply within ${timeout} ms (--timeout)`;
    const limits = requests.map(({ line }) => scaledTo(line.length, this.settings));
    // What it said while starting is kept, in case it dies before reading anything.
    if (this.answered > 0) this.child.forgetStderr();
    return this.expectLines(requests.map(({ line }) => line).join(""), limits, late, (line, index) => {
      const request = requests[index] as R;
      const { answer, addressed } = this.replies.parse(line, request, limits[index]!);
      if (!addressed) throw new ProtocolError((answer as Crashed).message);
      this.answered++;
      onAnswer(request, answer);
    });
  }

  /** What it has written to standard error since the last `ask`. */
  async stderr(): Promise<string | undefined> {
    // That pipe may be read after the reply's; between two turns of the event loop both are polled.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    return this.child.stderr;
  }

  /**
   * Ends its input, and gives it as long as for a request to exit: a leak checker does its work then.
   * Resolves to what was wrong with its end, unless it had failed, or was killed for being busy or in a hurry.
   */
  async stop(isHurried: boolean): Promise<Crashed | undefined> {
    const isIdle = this.usable && !this.exchange && !isHurried;
    const { timeout } = this.settings;
    let complaint: string | undefined;
    this.fault ??= crashed("the adapter was stopped");
    if (isIdle) this.child.endInput();
    else this.child.kill();
    const deadline = new Deadline(timeout, () => {
      complaint = `did not exit within ${timeout} ms (--timeout) of the end of its input`;
      this.child.kill();
    });
    const [{ status, description }] = await Promise.all([this.child.ended, this.ended]);
    deadline.cancel();
    if (!isIdle || status === 0) return undefined;
    return crashed(`the adapter ${complaint ?? `${description} at the end of its input`}`, this.child.stderr);
  }

  private expectLines(
    input: string,
    limits: readonly ProcessSettings[],
    late: (timeout: number) => string,
    onLine: Exchange["onLine"],
  ): Promise<Crashed | undefined> {
    if (!this.usable) return this.ended;
    return new Promise((finish) => {
      const deadline = new Deadline(limits[0]!.timeout, () =>
        this.fail(late(limits[exchange.received]!.timeout) + this.unfinishedLine(), "timed-out"),
      );
      const exchange = (this.exchange = { limits, received: 0, deadline, onLine, finish });
      this.lines.maxBytes = limits[0]!.maxReplyBytes;
      this.trace?.(">", input.trimEnd());
      this.child.write(input);
    });
  }

  private receive(line: Buffer): void {
    if (!this.usable) return;
    this.trace?.("<", line.toString());
    const { exchange } = this;
    try {
      if (!exchange) throw new ProtocolError(`the adapter wrote a line unasked: ${excerpt(lineText(line))}`);
      exchange.onLine(line, exchange.received);
      const next = exchange.limits[++exchange.received];
      if (next === undefined) return this.finishExchange();
      // Only the oldest request is on the clock: the others have been waiting their turn.
      exchange.deadline.restart(next.timeout);
      this.lines.maxBytes = next.maxReplyBytes;
    } catch (cause) {
      if (!(cause instanceof ProtocolError)) throw cause;
      this.fail(cause.message, "bad-reply");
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

  private fail(message: string, cause: Crashed["cause"]): void {
    this.fault ??= crashed(message, undefined, cause);
    this.child.kill();
  }
}
