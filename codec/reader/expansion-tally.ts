import { limitError, type Limits } from "../errors/limits.js";
import type { Evaluation } from "../macros/evaluation.js";

/** What each byte of input adds to the budgets, so that a large document may use macros throughout. */
const STEPS_PER_BYTE = 20;
const SIZE_PER_BYTE = 200;

/** What e-expressions have spent on values that are held in memory together. Each alone may be within its budget. */
export class ExpansionTally {
  private start = 0;
  private steps = 0;
  private size = 0;
  private latest: Evaluation | undefined = undefined;

  constructor(private readonly limits: Limits) {}

  restart(offset: number): void {
    this.start = offset;
    this.steps = this.size = 0;
    this.latest = undefined;
  }

  /** Counts the evaluation before this one, which is over, and refuses this one if nothing is left. */
  admit(evaluation: Evaluation, offset: number): Evaluation {
    const { limits, latest } = this;
    const bytes = offset - this.start;
    this.latest = evaluation;
    this.steps += latest?.steps ?? 0;
    this.size += latest?.size ?? 0;
    if (this.steps > limits.maxExpansionSteps + bytes * STEPS_PER_BYTE)
      throw limitError("maxExpansionSteps", limits);
    if (this.size > limits.maxExpansionSize + bytes * SIZE_PER_BYTE)
      throw limitError("maxExpansionSize", limits);
    return evaluation;
  }
}
