import { expect, it } from "vitest";
import { renderListing } from "./listing.js";

it("wraps long hex, indents by depth and points at a fault", () => {
  const table = renderListing([
    { offset: 4, length: 1, hex: "BB", depth: 0, text: "[" },
    { offset: 5, length: 10, hex: "89 61 62 63 64 65 66 67 68 1B", depth: 1, text: '"abcdefgh\x1b",' },
    { offset: 15, length: 1, hex: "F0", depth: 1, text: "reserved type", fault: true },
    { offset: 16, length: 0, hex: "", depth: 0, text: "]" },
  ]);
  expect(table.split("\n").slice(2)).toEqual([
    "       4 |      1 | BB                      | [",
    '       5 |     10 | 89 61 62 63 64 65 66 67 |   "abcdefgh\\x1B",',
    "         |        | 68 1B                   |",
    "   >> 15 |      1 | F0                      |   reserved type",
    "         |        |                         | ]",
    "",
  ]);
});

it("does not indent without limit", () => {
  expect(renderListing([{ offset: 0, length: 0, hex: "", depth: 1e9, text: "x" }]).length).toBeLessThan(300);
});
