import type { Abandoned, Crashed } from "../interface/implementation.js";
import type { FaultBudget } from "../process/fault-budget.js";
import { crashed } from "../process/messages.js";
import type { AdapterProcess, Request } from "./adapter-process.js";
import type { AnyAnswer } from "../protocol/reply.js";

export interface Call extends Request {
  settle(answer: AnyAnswer | Abandoned): void;
  /** The faults that struck while it was in flight. */
  readonly faults: Crashed[];
  /** Its `error` reply, which stands whatever it gets when repeated. */
  errorReply?: Crashed;
}

/**
 * One adapter process after another, and the search for the request that ended each.
 * A request is blamed only for a fault in a fresh process that has been sent nothing else.
 */
export class Lane {
  /** To be sent one at a time, before any other call. */
  readonly retries: Call[] = [];
  /** Faults that no request has brought about again. */
  readonly unexplained = new Set<Crashed>();
  /** The last fault that struck with calls in flight. */
  private lastFault: Crashed | undefined;
  /** The size of the request that it was then working on. */
  private lastSize = 0;

  constructor(
    public process: AdapterProcess,
    private readonly budget: FaultBudget,
  ) {}

  /** Each call is either settled or put in `retries`. */
  async send(calls: readonly Call[]): Promise<void> {
    const { process } = this;
    const alone = calls.length === 1;
    const fresh = process.answered === 0;
    const erred: Call[] = [];
    let answered = 0;
    const fault = await process.ask(calls, (call, answer) => {
      answered++;
      this.budget.record(call.line.length);
      if (answer.status === "error") call.errorReply ??= answer;
      if (call.errorReply) erred.push(call);
      else call.settle(answer);
    });
    for (const call of erred) {
      // An `error` reply is asked for again alone, so that its standard error holds nothing of its neighbours'.
      const { message, cause } = call.errorReply as Crashed;
      if (alone) call.settle(crashed(message, await process.stderr(), cause));
      else this.retries.push(call);
    }
    if (fault === undefined) return;
    this.lastFault = fault;
    const suspects = calls.slice(answered);
    this.lastSize = suspects[0]?.line.length ?? 0;
    for (const suspect of suspects) suspect.faults.push(fault);
    if (alone && fresh) this.blame(calls[0] as Call, fault);
    else {
      this.unexplained.add(fault);
      this.retries.unshift(...suspects);
    }
  }

  /** Waits for a process that is no longer usable to go. It may have failed between requests. */
  async retireProcess(): Promise<Crashed> {
    const fault = await this.process.ended;
    if (fault !== this.lastFault) this.unexplained.add(fault);
    return fault;
  }

  /** Charges the budget for the fault that ended the last process. */
  charge(fault: Crashed, milliseconds: number): void {
    this.budget.record(fault === this.lastFault ? this.lastSize : 0, milliseconds);
  }

  private blame(culprit: Call, fault: Crashed): void {
    for (const earlier of culprit.faults) this.unexplained.delete(earlier);
    culprit.settle(fault);
  }
}
