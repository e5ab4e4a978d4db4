import { expect, it } from "vitest";
import { parseHex } from "./hex.js";

it.each([
  "E0 01 00 EA 21 07",
  " e00100ea\r\n\t2107\u00a0",
  "0xE00100EA2107",
  "[0xE0, 0x1, 0x00, 0xEA, 0x21, 0x07];",
  '"\\xe0\\x01\\x00\\xea\\x21\\x07"',
  "e0:01:00:ea:21:07",
  "00000000: e001 00ea  ....\n00000004: 2107       ab\n",
  "00000000  e0 01 00  ea 21 07                |....!.|\n00000006\n",
])("reads %j", (text) => {
  expect(parseHex(text).toString("hex")).toBe("e00100ea2107");
});

it.each([
  ["E0 1 00", '"1" has an odd number of digits'],
  ["E0 0G", '"0G" is not hex'],
  // In a string literal these letters are two bytes, and not one.
  ["\\x82ab", "is not hex"],
  [" , ", "no bytes"],
])("refuses %j", (text, message) => {
  expect(() => parseHex(text)).toThrow(message);
});
