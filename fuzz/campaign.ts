import { Random } from "./random.js";
import type { Target } from "./target.js";

export interface Plan {
  readonly seed: number;
  /** The index of the first input. */
  readonly from: number;
  readonly count: number;
}

export interface Find {
  readonly index: number;
  readonly error: string;
  /** As small as it could be made while it failed in the same way. */
  readonly input: Uint8Array;
}

export interface Outcome {
  readonly tried: number;
  readonly accepted: number;
  /** The first of each kind. */
  readonly finds: readonly Find[];
}

const MAX_FINDS = 10;

/** Each input has a generator of its own, so that any one can be replayed alone. */
function randomFor(seed: number, index: number): Random {
  return new Random(new Random(seed).below(2 ** 32) ^ new Random(index).below(2 ** 32));
}

function failureOf(target: Target, input: Uint8Array, random: Random): Error | boolean {
  try {
    return target.check(input, random);
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}

/** Where it was thrown, and by whose call. */
function kindOf({ name, stack = "" }: Error): string {
  return [name, ...(stack.match(/^ +at .*/gm) ?? []).slice(0, 2)].join();
}

function shrink(input: Uint8Array, stillFails: (input: Uint8Array) => boolean): Uint8Array {
  let best = input;
  for (let size = input.length >> 1; size > 0; size = size > 8 ? size >> 1 : size - 1) {
    for (let at = best.length - size; at >= 0; at -= Math.max(1, size >> 2)) {
      const shorter = Buffer.concat([best.subarray(0, at), best.subarray(at + size)]);
      if (shorter.length < best.length && stillFails(shorter)) best = shorter;
    }
  }
  return best;
}

/** @param onInput Is told the index of each input just before it is tried. */
export function runCampaign(target: Target, plan: Plan, onInput?: (index: number) => void): Outcome {
  const finds = new Map<string, Find>();
  let [tried, accepted] = [0, 0];
  for (; tried < plan.count && finds.size < MAX_FINDS; tried++) {
    const index = plan.from + tried;
    const tryInput = (input: Uint8Array): Error | boolean => {
      onInput?.(index);
      return failureOf(target, input, randomFor(~plan.seed, index));
    };
    const input = target.input(randomFor(plan.seed, index));
    const result = tryInput(input);
    if (result === true) accepted++;
    if (typeof result === "boolean" || finds.has(kindOf(result))) continue;
    const smallest = shrink(input, (shorter) => {
      const again = tryInput(shorter);
      return again instanceof Error && kindOf(again) === kindOf(result);
    });
    finds.set(kindOf(result), { index, error: result.stack ?? result.message, input: smallest });
  }
  return { tried, accepted, finds: [...finds.values()] };
}
