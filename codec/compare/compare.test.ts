import fc from "fast-check";
import { expect, it } from "vitest";
import {
  difference,
  equivalent,
  importedToken,
  ion,
  load,
  sameToken,
  SYMBOL_ZERO,
  textToken,
} from "../index.js";
import { anyValue, anyValues, seeded } from "../testing/arbitrary.js";

const found = (expected: string, actual: string) =>
  difference(load(expected), load(actual)).map(({ code, path }) => [code, ...path].join(" "));

it.each([
  ["nan", "nan"],
  ["0x10", "16"],
  ["1.0", "10d-1"],
  ["2007-02-23T12:14Z", "2007-02-23T12:14+00:00"],
  ["name", "$4"],
  ["$0", "$ion_symbol_table::{symbols:[null]} $10"],
  ["{a:1, b:[{c:1, d:2}], a:2}", "{a:2, a:1, b:[{d:2, c:1}]}"],
])("%s is equivalent to %s", (left, right) => {
  expect(equivalent(load(left), load(right))).toBe(true);
  expect(found(left, right)).toEqual([]);
});

it.each([
  ["0e0", "-0e0", ["wrong-float 0"]],
  ["1.0", "1.00", ["wrong-decimal 0"]],
  ["0.", "-0.", ["wrong-decimal 0"]],
  ["1", "1.", ["wrong-type 0"]],
  ["a", '"a"', ["wrong-type 0"]],
  ["[]", "()", ["wrong-type 0"]],
  ['{{"a"}}', "{{YQ==}}", ["wrong-type 0"]],
  ["null", "null.int", ["wrong-type 0"]],
  ["null.list", "[]", ["wrong-null 0"]],
  ["''", "$0", ["wrong-symbol 0"]],
  ["a::b::1", "b::a::1", ["wrong-annotations 0"]],
  ["2007T", "2008T", ["wrong-timestamp 0"]],
  ["2007T", "2007-01T", ["wrong-precision 0"]],
  ["2007-01-01T00:00:00.0Z", "2007-01-01T00:00:00.00Z", ["wrong-precision 0"]],
  ["2007-01-01T00:00Z", "2007-01-01T00:00-00:00", ["wrong-offset 0"]],
  ["2007-01-01T00:00Z", "2006-12-31T23:00-01:00", ["wrong-offset 0"]],
  ["1 2 3 4", "1 3 4", ["missing-value 1"]],
  ["[1]", "[1, 2]", ["extra-value 0 1"]],
  ["{a:1, a:1}", "{a:1}", ["missing-field 0 a"]],
  ["{a:1, a:1, a:2}", "{a:1, a:2, a:2}", ["wrong-int 0 a"]],
  ["{a:1}", "{b:1}", ["missing-field 0 a", "extra-field 0 b"]],
  ["0 {to:[0, {city:a}], n:1}", "0 {n:2, to:[0, {city:b}]}", ["wrong-symbol 1 to 1 city", "wrong-int 1 n"]],
])("%s differs from %s", (left, right, violations) => {
  expect([equivalent(load(left), load(right)), equivalent(load(right), load(left))]).toEqual([false, false]);
  expect(found(left, right)).toEqual(violations);
});

it("compares symbols by text, else by source, else as $0", () => {
  const slot = importedToken("t", 1);
  expect(sameToken({ ...slot, text: "a" }, textToken("a"))).toBe(true);
  expect(sameToken({ ...slot, id: 10 }, { ...slot, id: 20 })).toBe(true);
  for (const other of [{ ...slot, text: "a" }, importedToken("t", 2), importedToken("u", 1), SYMBOL_ZERO]) {
    expect(sameToken(slot, other)).toBe(false);
  }
  expect(difference(ion.symbol(slot), ion.symbol(SYMBOL_ZERO))).toMatchObject([
    { code: "wrong-symbol-source" },
  ]);
});

it("says what it expected and found, and stops after a few violations", () => {
  expect(difference(load("[1]"), load("[true]"))).toEqual([
    { code: "wrong-type", message: "expected 1, found true", path: [0, 0], violations: [] },
  ]);
  expect(found("1 ".repeat(1000), "2 ".repeat(1000))).toHaveLength(20);
});

it("ignores the order of fields, but not their number", () => {
  const fields = fc.array(fc.tuple(fc.constantFrom("a", "b"), anyValue), {
    minLength: 1,
    maxLength: 20,
    size: "max",
  });
  const property = fc.property(fields, (fields) => {
    expect(equivalent(ion.struct(...fields), ion.struct(...fields.toReversed()))).toBe(true);
    const [left, right] = [
      ion.struct(...fields, fields[0]),
      ion.struct(...fields, ["a", ion.string("never generated ".repeat(9))]),
    ];
    expect(equivalent(left, right)).toBe(false);
  });
  fc.assert(property, seeded(60));
});

it("finds a difference exactly when values are not equivalent", () => {
  const property = fc.property(anyValues, anyValues, anyValues, (shared, left, right) => {
    const [a, b] = [ion.list(...shared, ...left), ion.list(...shared, ...right)];
    expect(difference(a, b).length === 0).toBe(equivalent(b, a));
    expect(difference(a, structuredClone(a))).toEqual([]);
  });
  fc.assert(property, seeded(100));
});
