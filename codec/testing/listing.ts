import { expect } from "vitest";
import type { InspectRow } from "../index.js";
import { toHex } from "./bytes.js";

/** The rows follow one another without gap or overlap, and show the very bytes of the input. */
export function expectEveryByteOnce(rows: InspectRow[], bytes: Uint8Array): void {
  const ends = rows.map(({ offset, length }) => offset + length);
  expect(rows.filter(({ fault }) => fault)).toEqual([]);
  expect([...rows.map(({ offset }) => offset), bytes.length]).toEqual([0, ...ends]);
  expect(rows.map(({ hex }) => hex)).toEqual(
    rows.map(({ offset }, at) => toHex(bytes.subarray(offset, ends[at]))),
  );
}
