/** A figure, and the bound that it should keep to if it has one. */
export interface Figure {
  readonly value: number;
  readonly unit: "×" | " MB" | " ms";
  readonly atMost?: number;
  readonly atLeast?: number;
}

export type Cell = string | Figure;

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

type Bounds = Pick<Figure, "atMost" | "atLeast">;

export const ratio = (value: number, bounds?: Bounds): Figure => ({ value, unit: "×", ...bounds });
export const megabytes = (bytes: number, bounds?: Bounds): Figure => ({
  value: bytes / 1e6,
  unit: " MB",
  ...bounds,
});
export const milliseconds = (value: number): Figure => ({ value, unit: " ms" });

function formatCell(cell: Cell): string {
  if (typeof cell === "string") return cell;
  const { value, unit, atMost = Infinity, atLeast = 0 } = cell;
  const rounded = value.toFixed(value < 20 ? 1 : 0);
  // A figure that rounds to its bound would not show which side it is on.
  const text = ([cell.atMost, cell.atLeast].includes(Number(rounded)) ? value.toFixed(2) : rounded) + unit;
  if (cell.atMost === undefined && cell.atLeast === undefined) return text;
  const target = cell.atMost === undefined ? `≥ ${atLeast}` : `≤ ${atMost}`;
  return value <= atMost && value >= atLeast ? `${text} (${target})` : `**${text} (${target}: missed)**`;
}

/** Markdown, laid out as Prettier would, so that it can be pasted into docs/performance.md. */
export function formatTable({ title, columns, rows }: Table): string {
  const cells = [columns, ...rows].map((row) => row.map(formatCell));
  const widths = columns.map((_, index) => Math.max(3, ...cells.map((row) => row[index]!.length)));
  const [header, ...body] = cells.map((row) => row.map((text, index) => text.padEnd(widths[index]!)));
  const lines = [header!, widths.map((width) => "-".repeat(width)), ...body];
  return `### ${title}\n\n${lines.map((line) => `| ${line.join(" | ")} |\n`).join("")}`;
}
