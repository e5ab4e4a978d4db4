/** Text, and how to paint it once it is padded. */
export type Cell = string | [text: string, paint: (text: string) => string];

const textOf = (cell: Cell): string => (typeof cell === "string" ? cell : cell[0]);

/** Rows of inert cells in aligned columns. `alignment` has an `l` or an `r` for each column, the last for the rest. */
export function grid(rows: readonly (readonly Cell[])[], alignment: string): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, textOf(cell).length)));
  return rows.map((row) =>
    row
      .map((cell, index) => {
        const text = textOf(cell);
        const padding = " ".repeat((widths[index] ?? 0) - text.length);
        const painted = typeof cell === "string" || text === "" ? text : cell[1](text);
        return (alignment[index] ?? alignment.at(-1)) === "r" ? padding + painted : painted + padding;
      })
      .join("  ")
      .trimEnd(),
  );
}
