import { describe, expect, it } from "vitest";
import { ion, load, serialize, SYMBOL_ZERO, type Value, type WriteOptions } from "../index.js";
import { binary11, toHex, utf8 } from "../testing/bytes.js";
import { codeOf, plain } from "../testing/outcome.js";
import { bytes, dec, ints } from "../testing/values.js";

// Every byte here was worked out from the book's binary chapter, not by the writer.
const [one, two, three] = ints(1, 2, 3);
const no = ion.bool(false);

function expectRead(body: string, ...values: Value[]) {
  expect(load(binary11(body)).map(plain)).toEqual(values.map(plain));
}

function expectBothWays(body: string, value: Value, options: WriteOptions = {}) {
  expectRead(body, value);
  const written = serialize([value], { format: "binary", ionVersion: "1.1", symbols: "inline", ...options });
  expect(toHex(written)).toBe(toHex(binary11(body)));
}

describe("scalars", () => {
  it.each<[string, Value]>([
    ["EA", ion.null()],
    ["EB 00", ion.null("bool")],
    ["EB 07", ion.null("blob")],
    ["EB 08", ion.null("clob")],
    ["EB 0B", ion.null("struct")],
    ["6E", ion.bool(true)],
    ["60", ion.int(0)],
    ["61 80", ion.int(-128)],
    ["62 80 00", ion.int(128)],
    ["62 50 FC", ion.int(-944)],
    ["68 00 00 00 00 00 00 00 80", ion.int(-(2n ** 63n))],
    ["F6 13 00 00 00 00 00 00 00 80 00", ion.int(2n ** 63n)],
    ["6A", ion.float(0)],
    ["6D 9A 99 99 99 99 99 B9 3F", ion.float(0.1)],
    ["70", dec(0, 0)],
    ["72 FD 7F", dec(127, -2)],
    ["71 07", dec(0, 3)],
    ["72 07 00", dec(-0, 3)],
    ["73 02 01 FF", dec(-1, 64)],
    ["92 C3 A9", ion.string("é")],
    [`F9 21 ${utf8("sixteen bytes...")}`, ion.string("sixteen bytes...")],
    [`F9 02 02 ${utf8("x".repeat(128))}`, ion.string("x".repeat(128))],
    ["A3 66 6F 6F", ion.symbol("foo")],
    ["E1 00", ion.symbol(SYMBOL_ZERO)],
    ["FE 05 00 FF", ion.blob(bytes(0, 255))],
    ["FF 01", ion.clob(bytes())],
  ])("reads and writes %s", (body, value) => expectBothWays(body, value));

  it.each<[string, Value]>([
    ["6B 00 BE", ion.float(-1.5)],
    ["6B 01 00", ion.float(2 ** -24)],
    ["6B 00 7C", ion.float(Infinity)],
    ["6C 00 00 C0 3F", ion.float(1.5)],
    ["F6 01", ion.int(0)],
    ["F6 00 06 00 00 00 00 00 00 00 00 07", ion.int(7)],
    ["F7 05 FD 7F", dec(127, -2)],
    ["FA 03 61", ion.symbol("a")],
    ["E1 04", ion.symbol("name")],
    ["EE 20", ion.symbol("")],
    ["EE 3E", ion.symbol("use")],
  ])("reads %s", (body, value) => expectRead(body, value));

  it.each([
    [255, "E1 FF"],
    [256, "E2 00 00"],
    [65_791, "E2 FF FF"],
    [65_792, "E3 01"],
  ])("biases symbol address %i", (address, body) => {
    const value = ion.symbol({ text: undefined, id: undefined, source: { table: "t", position: address } });
    const written = serialize([value], { format: "binary", ionVersion: "1.1" });
    expect(toHex(written).slice(-body.length)).toBe(body);
    expect(load(written)[0].value).toMatchObject({ id: address });
  });
});

describe("containers", () => {
  it.each<[string, Value]>([
    ["B0", ion.list()],
    ["B6 61 01 61 02 61 03", ion.list(one, two, three)],
    ["C3 60 C1 60", ion.sexp(ion.int(0), ion.sexp(ion.int(0)))],
    [`FB 2D F9 29 ${utf8("variable length list")}`, ion.list(ion.string("variable length list"))],
    [`FC 21 ${"6F ".repeat(16)}`, ion.sexp(...Array(16).fill(no))],
    ["D0", ion.struct()],
    ["D7 01 FB 66 6F 6F 61 02", ion.struct(["foo", two])],
    ["D5 01 01 60 61 01", ion.struct([SYMBOL_ZERO, one])],
    ["D4 01 01 80 6F", ion.struct(["", no])],
  ])("reads and writes %s", (body, value) => expectBothWays(body, value));

  it.each<[string, Value]>([
    ["F1 61 01 F1 61 02 F0 61 03 F0", ion.list(one, ion.list(two), three)],
    ["F2 F0", ion.sexp()],
    ["F3 01 F0", ion.struct()],
    ["F3 FB 66 6F 6F 61 01 01 F0", ion.struct(["foo", one])],
  ])("reads and writes the delimited %s", (body, value) => expectBothWays(body, value, { delimited: true }));

  it("reads field names as addresses, then after the switch as FlexSyms", () => {
    expectRead(
      "DD 15 61 01 01 FB 66 6F 6F 61 02 17 61 03",
      ion.struct(["encoding", one], ["foo", two], ["$ion_literal", three]),
    );
    expectRead("FD 07 09 61 01", ion.struct(["name", one]));
    expectRead("F3 09 B2 F1 F0 01 65 6F 01 F0", ion.struct(["name", ion.list(ion.list())], ["version", no]));
  });

  it("writes the addresses of symbols that it has added", () => {
    const value = ion.annotated(["a", "b"], ion.struct(["b", ion.symbol("a")]));
    const written = serialize([value], { format: "binary", ionVersion: "1.1" });
    expect(toHex(written)).toBe("E0 01 01 EA EF 14 02 09 91 61 91 62 E5 03 05 D3 05 E1 01");
  });
});

describe("annotations", () => {
  it.each<[string, (string | typeof SYMBOL_ZERO)[]]>([
    ["E4 09", ["name"]],
    ["E4 01", [SYMBOL_ZERO]],
    ["E5 09 0B", ["name", "version"]],
    ["E6 07 09 0B 09", ["name", "version", "name"]],
    ["E7 09", ["name"]],
    ["E8 01 60 01 65", [SYMBOL_ZERO, "version"]],
    ["E9 0D 09 FB 66 6F 6F 0B", ["name", "foo", "version"]],
  ])("reads %s", (body, names) => expectRead(`${body} 6F`, ion.annotated(names, no)));

  it.each([
    ["E7 FF 61", ["a"]],
    ["E8 FF 61 FF 62", ["a", "b"]],
    ["E9 0D FF 61 FF 62 FF 63", ["a", "b", "c"]],
  ])("reads and writes %s", (body, names) => expectBothWays(`${body} 6F`, ion.annotated(names, no)));
});

it("passes over NOPs, and the field name before one", () => {
  expectRead("EC ED 05 93 C6 6F ED 01", no);
  expectRead("B3 EC 6F EC F2 ED 03 F0 F0", ion.list(no), ion.sexp());
  expectRead("D4 09 EC 0B 6F", ion.struct(["version", no]));
});

it.each([
  ["62 01", "unexpected-eof"],
  ["F1 60", "unexpected-eof"],
  ["E4 09", "unexpected-eof"],
  ["ED 05 00", "unexpected-eof"],
  ["69", "invalid-opcode"],
  ["8D", "invalid-opcode"],
  ["D1 00", "invalid-opcode"],
  ["F0", "invalid-opcode"],
  ["B1 F0", "invalid-opcode"],
  ["D3 01 01 F0", "invalid-opcode"],
  ["E7 01 F0 6F", "invalid-opcode"],
  ["B4 E0 01 01 EA", "invalid-opcode"],
  ["EB 0C", "invalid-null"],
  ["B1 61 01", "invalid-length"],
  ["B1 F1 F0", "invalid-length"],
  ["E4 09 EC", "invalid-annotation"],
  ["E4 09 E4 09 6F", "invalid-annotation"],
  ["E4 09 EF 00", "invalid-annotation"],
  ["E1 3F", "symbol-out-of-range"],
  ["EE 3F", "symbol-out-of-range"],
  ["A1 FF", "invalid-utf8"],
])("refuses %s as %s", (body, code) => {
  expect(codeOf(() => load(binary11(body)))).toBe(code);
});
