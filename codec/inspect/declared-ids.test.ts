import { expect, it } from "vitest";
import { inspect } from "../index.js";
import { hex } from "../testing/bytes.js";

const declarations = (bytes) =>
  [...inspect(hex(bytes))].map(({ text }) => text).filter((text) => text.includes("declares"));

const TABLE = "E7 81 83 D4 87 B2 81 61";

it.each([
  ["a table", `E0 01 00 EA ${TABLE}`, ['"a", // declares $10']],
  [
    "gaps, which take an ID each",
    "E0 01 00 EA EB 81 83 D8 87 B6 0F B2 81 78 81 61",
    ["null, // declares $10", "[ // declares $11", '"a", // declares $12'],
  ],
  [
    "an append whose imports come last",
    `E0 01 00 EA ${TABLE} EA 81 83 D7 87 B2 81 62 86 71 03`,
    ['"a", // declares $10', '"b", // declares $11'],
  ],
  [
    "an import",
    "E0 01 00 EA EE 90 81 83 DD 86 B7 D6 84 81 78 88 21 05 87 B2 81 61",
    ['"a", // declares $15'],
  ],
  ["nothing for a struct that is data", "E0 01 00 EA E7 81 84 D4 87 B2 81 61", []],
  ["nothing for a nested table", `E0 01 00 EA B8 ${TABLE}`, []],
  ["nothing for a table that is cut short", "E0 01 00 EA E9 81 83 D6 87 B4 81 61", []],
])("shows the IDs of %s", (_, bytes, expected) => {
  expect(declarations(bytes)).toEqual(expected);
});
