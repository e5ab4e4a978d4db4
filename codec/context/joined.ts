// Tables are joined from parts. A part's end is the size of the table up to and including it.

/** Is told how many entries are about to be copied, and may refuse. */
export type CopyListener = (count: number) => void;

export function endsOf(parts: readonly { readonly size: number }[]): number[] {
  let total = 0;
  return parts.map(({ size }) => (total += size));
}

/** Which of the first `count` parts holds an index from 0. The last, if none does. */
export function partAt(ends: readonly number[], index: number, count = ends.length): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (ends[middle]! > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function startOf(ends: readonly number[], part: number): number {
  return part === 0 ? 0 : ends[part - 1]!;
}
