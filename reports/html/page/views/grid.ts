import { h, type Child } from "../browser/dom.js";
import type { Column } from "../model/report.js";
import { columnHeading, lazyTable } from "./parts.js";

/** A heading across the table, or a label and what each implementation has under it. */
export type GridRow = { group: Child } | { label: Child; cell: (column: Column) => Child };

/** A table with a column for each implementation. On a phone, each row becomes a block of labelled lines. */
export function grid(
  className: string,
  corner: string,
  columns: readonly Column[],
  rows: readonly GridRow[],
): Child {
  const element = (row: GridRow): HTMLElement => {
    if ("group" in row)
      return h("tr", { class: "group" }, h("th", { colspan: columns.length + 1 }, row.group));
    const cells = columns.map((column) => {
      const content = row.cell(column);
      return h("td", { "data-label": column.label }, content && h("div", {}, content));
    });
    return h("tr", {}, h("th", { scope: "row" }, row.label), cells);
  };
  const headings = [h("th", { scope: "col" }, corner), columns.map((column) => columnHeading(column))];
  return lazyTable(
    `grid ${className}`,
    headings,
    rows.map((row) => () => element(row)),
  );
}

export function quiet(text: string): HTMLElement {
  return h("span", { class: "muted" }, text);
}
