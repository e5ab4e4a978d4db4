import type { Random } from "./random.js";

/** One parser, or one promise about it, and the inputs to try on it. */
export interface Target {
  readonly name: string;
  input(random: Random): Uint8Array;
  /** Whether the input was accepted, as opposed to refused with our own error. Any exception is a find. */
  check(input: Uint8Array, random: Random): boolean;
}

/** The result of some work, or the error of our own that it was refused with. */
export function attempt<Result, Refusal extends Error>(
  ownError: abstract new (...args: never[]) => Refusal,
  work: () => Result,
): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof ownError) return error;
    throw error;
  }
}

export function ensure(condition: boolean, broken: string): asserts condition {
  if (!condition) throw new Error(broken);
}
