import type { Crashed } from "../interface/implementation.js";
import { crashed } from "../process/messages.js";
import type { AdapterProcess, Request } from "./adapter-process.js";
import type { AnyAnswer } from "../protocol/reply.js";

export interface Call extends Request {
  settle(answer: AnyAnswer): void;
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

  constructor(public process: AdapterProcess) {}

  /** Each call is either settled or put in `retries`. */
  async send(calls: readonly Call[]): Promise<void> {
    const { process } = this;
    const alone = calls.length === 1;
    const fresh = process.answered === 0;
    const erred: Call[] = [];
    let answered = 0;
    const fault = await process.ask(calls, (call, answer) => {
      answered++;
      if (answer.status === "error") call.errorReply ??= answer;
      if (call.errorReply) erred.push(call);
      else call.settle(answer);
    });
    for (const call of erred) {
      // An `error` reply is asked for again alone, so that its standard error holds nothing of its neighbours'.
      if (alone) call.settle(crashed((call.errorReply as Crashed).message, await process.stderr()));
      else this.retries.push(call);
    }
    if (fault === undefined) return;
    this.lastFault = fault;
    const suspects = calls.slice(answered);
    for (const suspect of suspects) suspect.faults.push(fault);
    if (alone && fresh) this.blame(calls[0] as Call, fault);
    else {
      this.unexplained.add(fault);
      this.retries.unshift(...suspects);
    }
  }

  /** Waits for a process that is no longer usable to go. It may have failed between requests. */
  async retireProcess(): Promise<void> {
    const fault = await this.process.ended;
    if (fault !== this.lastFault) this.unexplained.add(fault);
  }

  private blame(culprit: Call, fault: Crashed): void {
    for (const earlier of culprit.faults) this.unexplained.delete(earlier);
    culprit.settle(fault);
  }
}
