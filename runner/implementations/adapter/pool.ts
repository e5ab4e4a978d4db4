import { performance } from "node:perf_hooks";
import { Abandoned, type Crashed } from "../interface/implementation.js";
import type { ProcessSettings } from "../process/options.js";
import { FaultBudget } from "../process/fault-budget.js";
import { CLOSED, withStderr } from "../process/messages.js";
import type { Warnings } from "../process/warnings.js";
import type { AdapterProcess } from "./adapter-process.js";
import { type Call, Lane } from "./lane.js";
import type { Answers, Operation } from "../protocol/reply.js";
import { type Message, requestLine } from "../protocol/requests.js";
import { describeSilence } from "./vital-signs.js";

/** The most requests sent to a process at once. Beyond this, longer searches for a culprit buy no speed. */
const MAX_BATCH = 64;
/** Bounds the copy that a batch is joined into. A larger request goes alone. */
const MAX_BATCH_BYTES = 1024 * 1024;
/** How long calls must have been waiting before another process is worth its start-up. */
const GROWTH_MILLISECONDS = 250;
/** A runner that is busy for more of that time could not feed another process, which would only take its core. */
const MAX_BUSY_SHARE = 0.25;

export interface PoolSetUp {
  /** Starts another process. */
  launch(): AdapterProcess;
  readonly hello: string;
  /** Requests to try if the first that it is sent ends the adapter. */
  readonly probes: readonly Message[];
  readonly settings: ProcessSettings;
  readonly warnings: Warnings;
}

/** Spreads calls over up to `jobs` adapter processes. */
export class Pool {
  private readonly waiting: Call[] = [];
  private readonly lanes: Lane[] = [];
  private readonly idle: Lane[] = [];
  private readonly working = new Set<Promise<void>>();
  /** Lanes whose process would not start. They are not replaced. */
  private readonly retired = new Set<Lane>();
  private readonly budget: FaultBudget;
  /** The ends of calls that faulted while nothing had been answered. They wait for the probes. */
  private readonly held: { call: Call; fault: Crashed }[] = [];
  private readonly probes: Message[];
  private isProbing = false;
  private unsettled = 0;
  private lastId = 0;
  private growth: NodeJS.Timeout | undefined;
  /** Once set, the end of every call. */
  private refusal: Crashed | Abandoned | undefined;

  /** `first` has been greeted. */
  constructor(
    first: AdapterProcess,
    private readonly setUp: PoolSetUp,
  ) {
    this.budget = new FaultBudget(setUp.settings);
    this.probes = [...setUp.probes];
    this.lanes.push(new Lane(first, this.budget));
    this.idle.push(...this.lanes);
  }

  /** Rejects with `Abandoned` once no more calls are worth making. */
  call<Op extends Operation>(message: Message<Op>): Promise<Answers[Op]> {
    const answered = new Promise<Answers[Op]>((resolve, reject) => {
      const call = this.callOf(message, (answer) => {
        const isFault = !(answer instanceof Abandoned) && answer.status === "error";
        if (isFault && this.budget.answers === 0 && !this.refusal)
          return void this.held.push({ call, fault: answer });
        this.unsettled--;
        if (answer instanceof Abandoned) reject(answer);
        else resolve(answer as Answers[Op]);
      });
      this.unsettled++;
      if (this.refusal) return call.settle(this.refusal);
      this.waiting.push(call);
      this.dispatch();
    });
    // All calls are abandoned at once, and the caller may not be waiting for this one yet.
    answered.catch(() => {});
    return answered;
  }

  async close(): Promise<void> {
    if (this.refusal === CLOSED) return;
    // A call that is still open might have explained a fault.
    const isFinished = this.unsettled === 0 && !this.refusal;
    this.refuse(CLOSED);
    const dead = this.lanes.filter((lane) => !lane.process.usable && !this.retired.has(lane));
    const endings = await Promise.all(this.lanes.map(({ process }) => process.stop(!isFinished)));
    await Promise.all([...this.working, ...dead.map((lane) => lane.retireProcess())]);
    const { warnings } = this.setUp;
    const [fault, ...others] = this.lanes.flatMap(({ unexplained }) => [...unexplained]);
    if (fault && isFinished) {
      const count = others.length === 0 ? "once" : `${others.length + 1} times`;
      const message = `the adapter failed ${count} in a way that no single request brings about, so no case is blamed`;
      warnings.add({ code: "unblamed-crash", message: `${message}: ${fault.message}`, stderr: fault.stderr });
    }
    const ending = endings.find((each) => each !== undefined);
    if (ending) warnings.add({ code: "exit-status", message: ending.message, stderr: ending.stderr });
  }

  private callOf(message: Message, settle: Call["settle"]): Call {
    const id = ++this.lastId;
    return { id, op: message.op, line: requestLine(id, message), settle, faults: [] };
  }

  /** Lets the held faults stand once anything is answered. Until then it probes, and with no probe left gives up. */
  private resolveHeld(lane: Lane): void {
    if (this.held.length === 0) return;
    if (this.budget.answers > 0) for (const { call, fault } of this.held.splice(0)) call.settle(fault);
    else if (!this.isProbing) {
      const probe = this.probes.shift();
      if (probe === undefined) return this.refuse(new Abandoned(describeSilence(this.held[0]!.fault)));
      this.isProbing = true;
      lane.retries.unshift(this.callOf(probe, () => (this.isProbing = false)));
    }
  }

  private dispatch(): void {
    if (this.waiting.length === 0) return;
    const lane = this.idle.pop();
    if (lane) this.work(lane, false);
    this.considerGrowth();
  }

  private considerGrowth(): void {
    if (this.growth || this.lanes.length >= this.setUp.settings.jobs || this.retired.size > 0) return;
    const before = performance.eventLoopUtilization();
    this.growth = setTimeout(() => {
      this.growth = undefined;
      if (this.waiting.length === 0 || this.retired.size > 0) return;
      if (performance.eventLoopUtilization(before).utilization <= MAX_BUSY_SHARE) {
        const added = new Lane(this.setUp.launch(), this.budget);
        this.lanes.push(added);
        this.work(added, true);
      }
      this.dispatch();
    }, GROWTH_MILLISECONDS);
  }

  private work(lane: Lane, isNew: boolean): void {
    const work = this.serve(lane, isNew).finally(() => this.working.delete(work));
    this.working.add(work);
  }

  private async serve(lane: Lane, isNew: boolean): Promise<void> {
    if (isNew && !(await this.greet(lane))) return;
    for (;;) {
      // Lets the runner make the calls that it is about to, so that they go out in one write.
      await new Promise(setImmediate);
      if (this.refusal || lane.retries.length + this.waiting.length === 0) break;
      if (lane.process.usable) await lane.send(this.nextBatch(lane));
      else if (!(await this.restart(lane))) return;
      this.resolveHeld(lane);
    }
    for (const call of lane.retries.splice(0)) call.settle(this.refusal ?? CLOSED);
    this.idle.push(lane);
  }

  private nextBatch({ retries }: Lane): Call[] {
    if (retries.length > 0) return retries.splice(0, 1);
    const share = Math.ceil(this.waiting.length / (this.setUp.settings.jobs - this.retired.size));
    const candidates = this.waiting.slice(0, Math.min(share, MAX_BATCH));
    let bytes = 0;
    const fitting = candidates.filter(({ line }) => (bytes += line.length) <= MAX_BATCH_BYTES);
    return this.waiting.splice(0, Math.max(fitting.length, 1));
  }

  private async restart(lane: Lane): Promise<boolean> {
    const { timeout, startTimeout } = this.setUp.settings;
    const fault = await lane.retireProcess();
    if (this.refusal) return true;
    const began = performance.now();
    lane.process = this.setUp.launch();
    if (!(await this.greet(lane))) return false;
    // The clock also runs while the runner is suspended, which is no fault of the adapter.
    lane.charge(
      fault,
      Math.min(performance.now() - began, startTimeout) + (fault.cause === "timed-out" ? timeout : 0),
    );
    const { overrun } = this.budget;
    if (overrun !== undefined && !this.refusal)
      this.refuse(new Abandoned(withStderr(`the adapter ${overrun}. Last, ${fault.message}`, fault.stderr)));
    return true;
  }

  /** If the lane's process does not start, its calls go to the other lanes, or are abandoned when none is left. */
  private async greet(lane: Lane): Promise<boolean> {
    const greeting = await lane.process.greet(this.setUp.hello);
    if (!("status" in greeting)) return true;
    this.waiting.unshift(...lane.retries.splice(0));
    this.retired.add(lane);
    const { message, stderr } = greeting;
    if (this.refusal) this.refuse(this.refusal);
    else if (this.retired.size < this.lanes.length) {
      const fewer = `going on with one process fewer, as another would not start: ${message}`;
      this.setUp.warnings.add({ code: "failed-start", message: fewer, stderr });
      this.dispatch();
    } else this.refuse(new Abandoned(withStderr(`the adapter would not start again: ${message}`, stderr)));
    return false;
  }

  private refuse(refusal: Crashed | Abandoned): void {
    this.refusal = refusal;
    clearTimeout(this.growth);
    for (const call of this.waiting.splice(0)) call.settle(refusal);
    for (const { call } of this.held.splice(0)) call.settle(refusal);
  }
}
