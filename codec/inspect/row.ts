/** One line of a listing: some bytes, and what they say. */
export interface InspectRow {
  offset: number;
  /** 0 for a row that explains no bytes, such as a closing bracket. */
  length: number;
  /** Upper-case pairs with spaces between. Empty for bytes that were skipped. */
  hex: string;
  /** How many containers, e-expressions and groups enclose it. */
  depth: number;
  text: string;
  /** The row points at a fault in the data, and is the last. */
  fault?: boolean;
}

/** A longer value takes several rows, so that no row is as large as the input. */
export const MAX_ROW_BYTES = 1024;

export function rowOf(bytes: Buffer, start: number, end: number, depth: number, text: string): InspectRow {
  const pairs = bytes.toString("hex", start, end).toUpperCase();
  return { offset: start, length: end - start, hex: pairs.replace(/..(?!$)/g, "$& "), depth, text };
}

export function countBytes(count: number): string {
  return `${count} ${count === 1 ? "byte" : "bytes"}`;
}
