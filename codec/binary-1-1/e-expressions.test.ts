import { describe, expect, it } from "vitest";
import { type Element, group, invocation, ion, load, Writer } from "../index.js";
import { binary11, toHex, utf8 } from "../testing/bytes.js";
import { codeOf, show } from "../testing/outcome.js";
import { SHAPES, withMacros } from "../testing/samples.js";
import { bytes, ints } from "../testing/values.js";

// Worked out from binary/e_expressions.md. The writer supplies only the definitions before these bytes.
const point = (x: number, y: number) => ion.sexp(...ints(x, y));

function written(definitions: string, macro: string | number, args: Element[]): string {
  const writer = new Writer({ format: "binary", ionVersion: "1.1", symbols: "inline" });
  writer.defineMacros(load(definitions)).flush();
  return toHex(writer.invoke(macro, ...args).close());
}

it.each<[string, string, Element[], string]>([
  ["00 03 FF", "point", ints(1, -1), "{x:1,y:-1}"],
  ["01 03 05 07 09", "line", [point(1, 2), point(3, 4)], "[{x:1,y:2},{x:3,y:4}]"],
  ["02 00", "bytes", [], "[]"],
  ["02 01 FF", "bytes", ints(255), "[255]"],
  ["02 02 07 01 02 03", "bytes", ints(1, 2, 3), "[1,2,3]"],
  ["03 02 09 03 05 07 09", "path", [group(point(1, 2), point(3, 4))], "({x:1,y:2} {x:3,y:4})"],
  ["04 11 01 61 01 61 03 61 05", "five", [ion.int(1), group(), ion.int(3), group(), ion.int(5)], "[1,3,5]"],
  [
    "05 FF 61 03 62 00 3C FE FF",
    "tagless",
    [ion.symbol("a"), ion.string("b"), ion.float(1), ion.int(-2)],
    '[a,"b",1e0,-2]',
  ],
  ["EF 07 61 01 EF 07 60 61 02", "sum", [ion.int(1), invocation("sum", ...ints(0, 2))], "3"],
  ["EF 0D 02 0D FE 03 68 FF 03 69", "make_blob", [ion.blob(bytes(0x68)), ion.clob(bytes(0x69))], "{{aGk=}}"],
])("reads and writes %s", (body, macro, args, text) => {
  expect(show(withMacros(SHAPES, body))).toBe(text);
  expect(written(SHAPES, macro, args)).toBe(body);
});

it.each([
  ["a FlexUInt address", "F4 01 03 05", "{x:1,y:2}"],
  ["a length, which includes the bitmap", "F5 05 05 01 07", "[7]"],
  ["a system macro behind the six of the default module", "0D 61 01 61 02", "3"],
  ["a delimited group", "EF 01 02 01 61 01 EC 61 02 F0", "1 2"],
  ["chunks", "02 02 01 07 01 02 03 05 04 05 01", "[1,2,3,4,5]"],
  ["chunks of shapes", "03 02 01 05 03 05 05 07 09 01", "({x:1,y:2} {x:3,y:4})"],
  ["a field's value", "D9 09 EF 01 02 05 6E 6F 0B 60", "{name:true,name:false,version:0}"],
  ["whole fields", "F3 01 00 03 05 01 EF 00 01 F0", "{x:1,y:2}"],
  ["a blob from nothing", "EF 0D 00", "{{}}"],
])("reads %s", (_, body, text) => {
  expect(show(withMacros(SHAPES, body))).toBe(text);
});

it.each([
  ["uint16", "FF FF", 65_535],
  ["uint32", "00 00 00 80", 2 ** 31],
  ["uint64", "FF FF FF FF FF FF FF FF", 2n ** 64n - 1n],
  ["int8", "80", -128],
  ["int32", "FE FF FF FF", -2],
  ["int64", "00 00 00 00 00 00 00 80", -(2n ** 63n)],
  ["flex_uint", "04 47 86", 1_100_000],
  ["flex_int", "9E F4", -729],
  ["flex_uint", "00 02 00 00 00 00 00 00 00 04", 2n ** 64n],
])("reads and writes the %s %s", (encoding, body, number) => {
  const definition = `(macro m (${encoding}::x) (%x))`;
  expect(load(withMacros(definition, `00 ${body}`))).toEqual([ion.int(number)]);
  expect(written(definition, "m", [ion.int(number)])).toBe(`00 ${body}`);
});

describe("biased addresses", () => {
  const definitions = Array.from({ length: 4200 }, (_, address) => `(macro null () ${address})`).join("");

  it.each([
    [63, "3F"],
    [64, "40 00"],
    [841, "43 09"],
    [4159, "4F FF"],
    [4161, "50 01 00"],
  ])("%i is %s", (address, body) => {
    expect(show(withMacros(definitions, body))).toBe(String(address));
    expect(written(definitions, address, [])).toBe(body);
  });
});

it("reads a module and an encoding directive spelt with system symbols", () => {
  // $ion::(module m (macros (macro k () 7)) (symbols ["w"])) $ion::(encoding m)
  const module = `E7 01 61 F2 EE 0F A1 6D  CA EE 0E C7 EE 0D A1 6B C0 61 07  C5 EE 07 B2 91 ${utf8("w")} F0`;
  const encoding = "E7 01 61 C4 EE 0A A1 6D";
  expect(show(binary11(`${module} E1 01 00 ${encoding} E1 01 00 EE 01`))).toBe("$ion w 7 $ion");
  expect(codeOf(() => load(binary11(`${module} ${encoding} E1 02`)))).toBe("symbol-out-of-range");
});

it.each([
  ["reserved bitmap bits", "02 03", "invalid-e-expression"],
  ["a NOP as an argument", "EF 07 EC 60 60", "invalid-e-expression"],
  ["no argument for +", "03 00", "argument-cardinality"],
  ["two values for ?", "04 02 00 05 60 60", "argument-cardinality"],
  ["a shape split between chunks", "03 02 01 03 03 03 05 01", "invalid-length"],
  ["a length that the arguments do not fill", "F5 01 07 03 05 EC", "invalid-length"],
  ["an address past the table", "1E", "unknown-macro"],
  ["a missing argument", "00 03", "unexpected-eof"],
  ["a string given to make_blob", "EF 0D 01 90", "invalid-argument"],
])("refuses %s", (_, body, code) => {
  expect(codeOf(() => load(withMacros(SHAPES, body)))).toBe(code);
});
