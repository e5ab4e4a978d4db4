import { expect, it } from "vitest";
import { decimal, ion, load, serialize, SYMBOL_ZERO, type Value } from "../index.js";
import { binary10, toHex, utf8 } from "../testing/bytes.js";
import { codeOf, plain } from "../testing/outcome.js";
import { bytes, dec, ints, time } from "../testing/values.js";

// Every byte here was worked out from binary.md, not by the writer.
const MIDNIGHT = { year: 2000, month: 1, day: 1, hour: 0, minute: 0 };

it.each<[string, Value]>([
  ["0F", ion.null()],
  ["2F", ion.null("int")],
  ["DF", ion.null("struct")],
  ["11", ion.bool(true)],
  ["20", ion.int(0)],
  ["21 FF", ion.int(255)],
  ["32 01 00", ion.int(-256)],
  ["27 20 00 00 00 00 00 01", ion.int(2n ** 53n + 1n)],
  ["39 01 00 00 00 00 00 00 00 00", ion.int(-(2n ** 64n))],
  ["40", ion.float(0)],
  ["48 3F B9 99 99 99 99 99 9A", ion.float(0.1)],
  ["50", dec(0, 0)],
  ["52 80 80", dec(-0, 0)],
  ["53 C2 00 96", dec(150, -2)],
  ["53 00 C0 81", dec(-1, 64)],
  ["63 C0 0F D0", time({ year: 2000 })],
  ["65 C0 0F D0 82 9D", time({ year: 2000, month: 2, day: 29 })],
  ["67 80 0F D0 81 81 80 80", time({ ...MIDNIGHT, offset: 0 })],
  ["67 BC 0F CF 8C 9F 97 80", time({ ...MIDNIGHT, offset: 60 })],
  ["6A C0 0F D0 81 81 80 80 80 C3 07", time({ ...MIDNIGHT, fraction: decimal(7, -3) })],
  ["71 04", ion.symbol("name")],
  ["82 C3 A9", ion.string("é")],
  [`8E 8E ${utf8("fourteen bytes")}`, ion.string("fourteen bytes")],
  ["91 FF", ion.clob(bytes(255))],
  ["A2 00 01", ion.blob(bytes(0, 1))],
  ["B4 21 01 C1 20", ion.list(ion.int(1), ion.sexp(ion.int(0)))],
  ["D4 84 20 84 10", ion.struct(["name", ion.int(0)], ["name", ion.bool(false)])],
  ["E4 82 84 80 20", ion.annotated(["name", SYMBOL_ZERO], ion.int(0))],
])("reads and writes %s", (body, value) => {
  expect(load(binary10(body)).map(plain)).toEqual([plain(value)]);
  expect(toHex(serialize([value], { format: "binary" }))).toBe(toHex(binary10(body)));
});

it.each<[string, string, Value[]]>([
  ["a padded int and length", "23 00 00 07 2E 00 81 07", ints(7, 7)],
  ["a negative null int", "3F", [ion.null("int")]],
  ["a float of 4 bytes", "44 BF C0 00 00", [ion.float(-1.5)]],
  ["both forms of $0", "70 71 00", [ion.symbol(SYMBOL_ZERO), ion.symbol(SYMBOL_ZERO)]],
  ["padding", "00 01 FF 0E 81 FF 20 B1 00", [ion.int(0), ion.list()]],
  [
    "padding in a struct, whose name is not looked up",
    "D5 FF 01 00 84 20",
    [ion.struct(["name", ion.int(0)])],
  ],
  ["a sorted struct", "D1 82 84 20", [ion.struct(["name", ion.int(0)])]],
  ["a fraction of no digits", "69 80 0F D0 81 81 80 80 80 80", [time({ ...MIDNIGHT, second: 0, offset: 0 })]],
])("reads %s", (_, body, values) => {
  expect(load(binary10(body)).map(plain)).toEqual(values.map(plain));
});

it.each([
  ["22 01", "unexpected-eof"],
  ["E0 01", "unexpected-eof"],
  ["12", "invalid-opcode"],
  ["30", "invalid-opcode"],
  ["41 00", "invalid-opcode"],
  ["B4 E0 01 00 EA", "invalid-opcode"],
  ["31 00", "invalid-number"],
  ["B1 21 01", "invalid-length"],
  ["D1 80", "invalid-length"],
  ["E4 81 84 20 20", "invalid-length"],
  ["E3 80 21 01", "invalid-annotation"],
  ["E3 81 84 00", "invalid-annotation"],
  ["66 80 0F D0 81 81 80", "invalid-timestamp"],
  ["6A 80 0F D0 81 81 80 80 80 C1 0A", "invalid-timestamp"],
  ["71 0A", "symbol-out-of-range"],
  ["E0 01 02 EA", "unsupported-version"],
])("refuses %s as %s", (body, code) => {
  expect(codeOf(() => load(binary10(body)))).toBe(code);
});
