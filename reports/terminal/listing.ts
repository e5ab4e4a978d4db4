import { oneLine } from "../common/inert.js";
import type { ListingRow } from "../format/results.js";

const BYTES_PER_LINE = 8;
const HEX_WIDTH = BYTES_PER_LINE * 3 - 1;
/** Indenting without limit would make the table quadratic in the depth. */
const MAX_INDENT = 32;

function tableLine(offset: string, length: string, hex: string, text: string): string {
  return `${offset.padStart(8)} | ${length.padStart(6)} | ${hex.padEnd(HEX_WIDTH)} | ${text}`.trimEnd();
}

export const LISTING_HEADER = `${tableLine("offset", "length", "hex", "text")}
${"-".repeat(9)}+${"-".repeat(8)}+${"-".repeat(HEX_WIDTH + 2)}+${"-".repeat(24)}
`;

/** The row's text, indented by its depth. */
export function listingText({ depth, text }: ListingRow): string {
  return "  ".repeat(Math.max(0, Math.min(depth, MAX_INDENT))) + oneLine(text);
}

/** The lines of one row, each ending in a newline, for printing a table as it is produced. */
export function renderListingRow(row: ListingRow): string {
  const hex = oneLine(row.hex);
  const offset = `${row.fault ? ">> " : ""}${row.length > 0 || row.fault ? row.offset : ""}`;
  const length = row.length > 0 ? String(row.length) : "";
  let lines = `${tableLine(offset, length, hex.slice(0, HEX_WIDTH), listingText(row))}\n`;
  for (let at = HEX_WIDTH + 1; at < hex.length; at += HEX_WIDTH + 1) {
    lines += `${tableLine("", "", hex.slice(at, at + HEX_WIDTH), "")}\n`;
  }
  return lines;
}

/** A table of offset, length, hex and text, ending in a newline. `>>` points at a fault. */
export function renderListing(rows: readonly ListingRow[]): string {
  return LISTING_HEADER + rows.map(renderListingRow).join("");
}
