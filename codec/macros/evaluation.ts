import { limitError, type Limits } from "../errors/limits.js";
import type { Field, Value } from "../model/value.js";
import { sizeOfScalar, sizeOfToken } from "./sizes.js";
import type { Stream } from "./stream.js";

/** The expansion of one e-expression: what it has spent, and how it reads an embedded document. */
export class Evaluation {
  steps = 0;
  size = 0;
  private depth = 0;
  private embedded: WeakSet<Value> | undefined = undefined;

  constructor(
    readonly limits: Limits,
    readonly readEmbedded: (document: Uint8Array | string, evaluation: Evaluation) => Stream,
  ) {}

  step(): void {
    if (++this.steps > this.limits.maxExpansionSteps) throw limitError("maxExpansionSteps", this.limits);
  }

  grow(amount: number): void {
    this.size += amount;
    if (this.size > this.limits.maxExpansionSize) throw limitError("maxExpansionSize", this.limits);
  }

  enter(): void {
    this.step();
    if (++this.depth > this.limits.maxDepth) throw limitError("maxDepth", this.limits);
  }

  leave(): void {
    this.depth--;
  }

  /** Notes a value that `parse_ion` read: it is data, whatever it looks like. */
  markEmbedded(value: Value): Value {
    if (value.annotations.length > 0) (this.embedded ??= new WeakSet()).add(value);
    return value;
  }

  isEmbedded(value: Value): boolean {
    return this.embedded?.has(value) === true;
  }

  /**
   * Charges for a value that leaves the expansion. Its parts may be shared, so a few steps
   * can build a value that would take for ever to read.
   */
  chargeOutput(value: Value, depth: number): void {
    const { annotations, value: content } = value;
    for (let index = 0; index < annotations.length; index++) this.grow(1 + sizeOfToken(annotations[index]!));
    this.grow(1 + sizeOfScalar(value));
    if (!Array.isArray(content)) return;
    if (depth >= this.limits.maxDepth) throw limitError("maxDepth", this.limits);
    if (value.type !== "struct") {
      for (const element of content as readonly Value[]) this.chargeOutput(element, depth + 1);
      return;
    }
    for (const field of content as readonly Field[]) {
      this.grow(sizeOfToken(field.name));
      this.chargeOutput(field.value, depth + 1);
    }
  }
}
