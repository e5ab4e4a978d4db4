import type { SizeFamily } from "./family.js";

export const DEFAULT_MAX_SIZE = 4 * 2 ** 20;
export const LARGEST_MAX_SIZE = 256 * 2 ** 20;

/** The sizes of a family, by what a run can afford to do with them. */
export interface Ladder {
  readonly everywhere: readonly number[];
  /** Too costly for every entry point. */
  readonly plain?: readonly number[];
  /** Tried only when `maxBytes` is above the default. */
  readonly raised?: readonly number[];
  /** What one unit of size counts for against `maxBytes`. */
  readonly bytesEach?: number;
}

export function stepsOf({ everywhere, plain = [], raised = [], bytesEach = 1 }: Ladder): SizeFamily["steps"] {
  return (maxBytes) =>
    [...new Set([...everywhere, ...plain, ...(maxBytes > DEFAULT_MAX_SIZE ? raised : [])])]
      .filter((size) => size * bytesEach <= maxBytes)
      .sort((left, right) => left - right)
      .map((size) => ({ size, everyEntryPoint: everywhere.includes(size) }));
}

/** The last size below each threshold, and the first that reaches it. */
export function around(...thresholds: number[]): number[] {
  return thresholds.flatMap((threshold) => [threshold - 1, threshold]);
}

/** Up to the largest value. The last leaves room for headers, which count towards the codec's limit. */
export function largeSizes(bytesEach = 1): number[] {
  return [2 ** 23, 2 ** 24, 2 ** 26, LARGEST_MAX_SIZE - 64].map((bytes) => Math.floor(bytes / bytesEach));
}
