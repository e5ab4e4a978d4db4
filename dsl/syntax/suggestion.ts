/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(left: string, right: string): number {
  const rows = [Array.from({ length: right.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= left.length; row++) {
    const [above, cells] = [rows[row - 1]!, [row]];
    for (let column = 1; column <= right.length; column++) {
      const substitution = above[column - 1]! + Number(left[row - 1] !== right[column - 1]);
      const isSwap = row > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const swap = isSwap ? rows[row - 2]![column - 2]! + 1 : Infinity;
      cells.push(Math.min(above[column]! + 1, cells[column - 1]! + 1, substitution, swap));
    }
    rows.push(cells);
  }
  return rows[left.length]![right.length]!;
}

/** The keyword that a word is probably a misspelling of. */
export function suggest(word: string, keywords: readonly string[]): string | undefined {
  if (word.length > 40) return undefined;
  const distances = keywords.map((keyword) => editDistance(word.toLowerCase(), keyword.toLowerCase()));
  const least = Math.min(...distances);
  return least <= (word.length > 4 ? 2 : 1) ? keywords[distances.indexOf(least)] : undefined;
}
