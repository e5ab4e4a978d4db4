import type { Value } from "../model/value.js";
import type { Evaluation } from "./evaluation.js";

/** Yields the next value each time it is called, and then `undefined` for good. */
export type Stream = () => Value | undefined;

/** What a variable holds: nothing, one value, or values still to be evaluated. */
export type Binding = Value | undefined | LazyValues;

export const EMPTY: Stream = () => undefined;

export function once(value: Value): Stream {
  let pending: Value | undefined = value;
  return () => {
    const result = pending;
    pending = undefined;
    return result;
  };
}

export function streamOf(values: readonly Value[]): Stream {
  let index = 0;
  return () => (index < values.length ? values[index++] : undefined);
}

/** Joins the streams that `nextStream` gives, asking for each only when the last has ended. */
export function concatenate(nextStream: () => Stream | undefined, evaluation: Evaluation): Stream {
  let current: Stream | undefined = EMPTY;
  return () => {
    while (current !== undefined) {
      evaluation.step();
      const value = current();
      if (value !== undefined) return value;
      current = nextStream();
    }
    return undefined;
  };
}

export function drain(stream: Stream): Value[] {
  const values: Value[] = [];
  for (let value = stream(); value !== undefined; value = stream()) values.push(value);
  return values;
}

/** An argument that is evaluated only as far as it is used, and only once however often it is used. */
export class LazyValues {
  private readonly seen: Value[] = [];
  private source: Stream | undefined;

  constructor(
    private readonly start: () => Stream,
    private readonly evaluation: Evaluation,
  ) {}

  at(index: number): Value | undefined {
    this.evaluation.step();
    if (index < this.seen.length) return this.seen[index];
    const value = (this.source ??= this.start())();
    if (value === undefined) this.source = EMPTY;
    else this.seen.push(value);
    return value;
  }
}

export function valuesOf(binding: Binding): Stream {
  if (!(binding instanceof LazyValues)) return binding === undefined ? EMPTY : once(binding);
  let index = 0;
  return () => binding.at(index++);
}
