// Faults that were found in the codec, each with the right outcome.
import { describe, expect, test } from "vitest";
import {
  decimal,
  importedToken,
  inspect,
  ion,
  load,
  openReader,
  serialize,
  timestamp,
  toText,
} from "../index.js";

const read = (document: string | Uint8Array) =>
  load(document)
    .map((value) => toText(value))
    .join(" ");
const hex = (text: string) => Buffer.from(text.replaceAll(" ", ""), "hex");

describe("underscores in an exponent", () => {
  test.each([
    ["1e1_0", "10000000000e0"],
    ["1d1_0", "1d10"],
    ["1.5d-1_0", "15d-11"],
    ["1e+2_00", "1e200"],
    ["0e000_000_000_000_999_999_999_999_999_999", "0e0"],
    ["1d-1_000_000_000_000_000_000", "1d-1000000000000000000"],
  ])("%s is %s", (text, expected) => expect(read(text)).toBe(expected));

  test.each(["1e_3", "1e3_", "1e1__0", "1d-_3", "1d_-3"])("%s is no number", (text) => {
    expect(() => read(`${text} `)).toThrow(expect.objectContaining({ code: "invalid-number" }));
  });
});

describe("an s-expression annotated $ion that names no directive", () => {
  test.each(["$ion::()", "$ion::null.sexp", "$ion::a::()"])("%s is data", (text) => {
    expect(read(`$ion_1_1 ${text} (:values ${text}) 1`)).toBe(`${text} ${text} 1`);
    expect(read(serialize(load(text), { format: "binary", ionVersion: "1.1" }))).toBe(text);
    expect(load(`$ion_1_1 ${text}`, { spans: true })[0]!.span).toMatchObject({
      start: 9,
      end: 9 + text.length,
    });
  });

  test("can be entered", () => {
    const reader = openReader("$ion_1_1 $ion::() 1");
    expect([reader.next(), reader.isNull, reader.fieldName()]).toEqual(["sexp", false, undefined]);
    reader.stepIn();
    expect(reader.next()).toBeUndefined();
    reader.stepOut();
    expect([reader.next(), reader.intValue()]).toEqual(["int", 1]);
  });

  test("is no fault to inspect", () => {
    const rows = [...inspect(hex("E00101EA E403 C0 6101"))];
    expect(rows.filter(({ fault }) => fault)).toEqual([]);
    expect(rows.at(-1)!.text).toBe("1");
  });
});

test("a symbol ID too large to be exact is not shown rounded", () => {
  expect(() => read(hex("E00100EA 78 8000000000000004"))).toThrow("a symbol ID of 2^53 or more is beyond");
});

test("the name of an import must be Unicode to be written", () => {
  const symbol = ion.symbol(importedToken("\ud800", 3));
  expect(() => serialize([symbol], { format: "binary" })).toThrow(
    expect.objectContaining({ code: "unwritable" }),
  );
});

test.each([
  [decimal(0, 1), "0d1"],
  [decimal(10, -1), "1.0"],
  [decimal(-1, -1), "-0.1"],
])("a fraction out of range is not shown as a valid one", (fraction, shown) => {
  const value = ion.timestamp(timestamp({ year: 2000, second: 5, fraction, offset: 0 }));
  expect(toText(value)).toBe(`2000-01-01T00:00:05<fraction ${shown}>Z`);
  expect(() => serialize([value])).toThrow(expect.objectContaining({ code: "unwritable" }));
});
