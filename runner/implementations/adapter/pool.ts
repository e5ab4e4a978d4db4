import type { Crashed } from "../interface/implementation.js";
import type { ProcessSettings } from "../process/options.js";
import { CLOSED, crashed, withStderr } from "../process/messages.js";
import type { AdapterProcess } from "./adapter-process.js";
import { type Call, Lane } from "./lane.js";
import type { Answers, Operation } from "../protocol/reply.js";
import { type Message, requestLine } from "../protocol/requests.js";

/** The most requests sent to a process at once. Beyond this, longer searches for a culprit buy no speed. */
const MAX_BATCH = 64;
/** How long calls must have been waiting before another process is worth its start-up. */
const GROWTH_MILLISECONDS = 100;

/** Spreads calls over up to `jobs` adapter processes. */
export class Pool {
  private readonly waiting: Call[] = [];
  private readonly lanes: Lane[] = [];
  private readonly idle: Lane[] = [];
  private readonly working = new Set<Promise<void>>();
  /** Lanes whose process would not start. They are not replaced. */
  private retired = 0;
  private lastId = 0;
  private growth: NodeJS.Timeout | undefined;
  /** Once set, the answer to every call. */
  private refusal: Crashed | undefined;

  /** `first` has been greeted with `hello`; `launch` starts another process. */
  constructor(
    first: AdapterProcess,
    private readonly launch: () => AdapterProcess,
    private readonly hello: string,
    private readonly settings: ProcessSettings,
  ) {
    this.lanes.push(new Lane(first));
    this.idle.push(...this.lanes);
  }

  call<Op extends Operation>(message: Message<Op>): Promise<Answers[Op]> {
    if (this.refusal) return Promise.resolve(this.refusal);
    const id = ++this.lastId;
    const { op } = message;
    const line = requestLine(id, message);
    return new Promise((settle) => {
      this.waiting.push({ id, op, line, settle: settle as Call["settle"], faults: [] });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    if (this.refusal === CLOSED) return;
    const interrupted = this.waiting.length > 0 || this.lanes.some(({ retries }) => retries.length > 0);
    const [fault, ...others] = this.lanes.flatMap(({ unexplained }) => [...unexplained]);
    if (fault && !interrupted && !this.refusal) {
      const count = others.length === 0 ? "once" : `${others.length + 1} times`;
      const message = `the adapter failed ${count} in a way that no single request brings about, so no case is blamed`;
      this.settings.warn(withStderr(`${message}: ${fault.message}`, fault.stderr));
    }
    this.refuse(CLOSED);
    await Promise.all([...this.lanes.map(({ process }) => process.stop()), ...this.working]);
  }

  private dispatch(): void {
    if (this.waiting.length === 0) return;
    const lane = this.idle.pop();
    if (lane) this.work(lane, false);
    if (this.lanes.length >= this.settings.jobs || this.retired > 0) return;
    this.growth ??= setTimeout(() => {
      this.growth = undefined;
      if (this.waiting.length === 0 || this.retired > 0) return;
      const added = new Lane(this.launch());
      this.lanes.push(added);
      this.work(added, true);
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
    }
    for (const call of lane.retries.splice(0)) call.settle(CLOSED);
    this.idle.push(lane);
  }

  private nextBatch({ retries }: Lane): Call[] {
    if (retries.length > 0) return retries.splice(0, 1);
    const share = Math.ceil(this.waiting.length / (this.settings.jobs - this.retired));
    return this.waiting.splice(0, Math.min(share, MAX_BATCH));
  }

  private async restart(lane: Lane): Promise<boolean> {
    await lane.retireProcess();
    if (this.refusal) return true;
    lane.process = this.launch();
    return this.greet(lane);
  }

  /** If the lane's process does not start, its calls go to the other lanes, or fail when none is left. */
  private async greet(lane: Lane): Promise<boolean> {
    const greeting = await lane.process.greet(this.hello);
    if (!("status" in greeting)) return true;
    this.waiting.unshift(...lane.retries.splice(0));
    if (this.refusal) this.refuse(this.refusal);
    else if (++this.retired < this.lanes.length) {
      const message = `going on with one process fewer, as another would not start: ${greeting.message}`;
      this.settings.warn(withStderr(message, greeting.stderr));
      this.dispatch();
    } else this.refuse(crashed(`the adapter would not start again: ${greeting.message}`, greeting.stderr));
    return false;
  }

  private refuse(refusal: Crashed): void {
    this.refusal = refusal;
    clearTimeout(this.growth);
    for (const call of this.waiting.splice(0)) call.settle(refusal);
  }
}
