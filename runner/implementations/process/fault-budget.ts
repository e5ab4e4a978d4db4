import type { ProcessSettings } from "./options.js";
import { SMALL_REQUEST_BYTES } from "./scaling.js";

/** About what a restart costs, so a library that answers as often as it crashes is judged to the end. */
const MILLISECONDS_PER_ANSWER = 100;

/** Bounds the time that an implementation's hangs and crashes may cost, in proportion to the answers that it gives. */
export class FaultBudget {
  answers = 0;
  faults = 0;
  private lost = 0;

  constructor(private readonly settings: ProcessSettings) {}

  /** Takes note of an answer to a request of this size or, with `lost`, of a fault that cost that many milliseconds. */
  record(bytes: number, lost?: number): void {
    if (lost === undefined) this.answers++;
    // Large documents are few, and the search for the smallest that fails must meet its fault many times.
    else if (bytes <= SMALL_REQUEST_BYTES) {
      this.faults++;
      this.lost += lost;
    }
  }

  /** Once the budget is spent: the rest of a sentence about the implementation. */
  get overrun(): string | undefined {
    const { answers, faults, lost } = this;
    if (lost <= this.settings.maxLostTime + answers * MILLISECONDS_PER_ANSWER) return undefined;
    return (
      `hung or crashed ${faults} times for ${answers} answers, at a cost of ${Math.ceil(lost / 1000)} s; ` +
      "to judge every case, raise --max-lost-time or lower --timeout"
    );
  }
}
