/** A reader may parse a value anew each time that more of it arrives, so tiny chunks of a large one would only measure speed. */
const PLANS_UP_TO: readonly [maxBytes: number, plans: number[][]][] = [
  [64, [[1], [3, 1, 2]]],
  [1 << 12, [[1], [3, 1, 2], [61, 7]]],
  [1 << 18, [[1024], [1021, 1, 4099]]],
  [1 << 23, [[65_536, 8191, 1]]],
  [Infinity, [[(1 << 22) + 1]]],
];

/** The ways in which a document of this length is dealt out, the finest first. */
export function chunkPlans(length: number): number[][] {
  return PLANS_UP_TO.find(([maxBytes]) => length <= maxBytes)![1];
}

export function describePlan({ chunks, walk }: { chunks?: readonly number[]; walk?: string }): string {
  const letters = walk && walk.length > 200 ? `${walk.slice(0, 200)}…` : walk;
  return [chunks && `chunks ${chunks.join(", ")}`, letters && `walk ${letters}`].filter(Boolean).join("; ");
}
