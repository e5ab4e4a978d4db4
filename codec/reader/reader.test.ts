import { describe, expect, it } from "vitest";
import {
  decimal,
  ion,
  isInvalidData,
  load,
  openReader,
  type Reader,
  serialize,
  timestamp,
  tokenize,
  TokenReader,
  ValueReader,
} from "../index.js";
import { binary10 } from "../testing/bytes.js";
import { codeOf, errorOf, plain } from "../testing/outcome.js";
import { bytes } from "../testing/values.js";

const binary = (options: object) => (text: string) =>
  openReader(serialize(load(text), { format: "binary", ...options }));

describe.each<[string, (text: string) => Reader]>([
  ["text", (text) => openReader(text)],
  ["binary 1.0", binary({})],
  ["binary 1.1", binary({ ionVersion: "1.1" })],
  ["delimited binary 1.1", binary({ ionVersion: "1.1", delimited: true, symbols: "inline" })],
  ["a macro's expansion", (text) => openReader(`$ion_1_1 (:values ${text})`)],
  ["values in memory", (text) => new ValueReader(load(text))],
  ["tokens", (text) => new TokenReader(tokenize(openReader(text)))],
])("a cursor over %s", (_, open) => {
  it("has a getter for each type", () => {
    const reader = open('true -3 2.5e0 1.50 2024-02T s "t" {{AQ==}} {{"a"}}');
    const next = () => (reader.next(), reader);
    expect(next().boolValue()).toBe(true);
    expect(next().intValue()).toBe(-3);
    expect(next().floatValue()).toBe(2.5);
    expect(next().decimalValue()).toEqual(decimal(150, -2));
    expect(next().timestampValue()).toEqual(timestamp({ year: 2024, month: 2 }));
    expect(next().symbolValue()!.text).toBe("s");
    expect([next().stringValue(), reader.stringValue()]).toEqual(["t", "t"]);
    expect([next().bytesValue(), next().bytesValue()]).toEqual([bytes(1), bytes(0x61)]);
    expect([reader.next(), reader.next()]).toEqual([undefined, undefined]);
  });

  it("steps in and out, with names, annotations and depth", () => {
    const reader = open("a::b::{x:c::[1], y:null.int} 2");
    const state = () => [
      reader.depth,
      reader.fieldName()?.text,
      reader.annotations().map(({ text }) => text),
    ];
    expect([reader.next(), ...state()]).toEqual(["struct", 0, undefined, ["a", "b"]]);
    reader.stepIn();
    expect([reader.type, reader.next(), ...state()]).toEqual([undefined, "list", 1, "x", ["c"]]);
    reader.stepIn();
    expect([reader.next(), ...state()]).toEqual(["int", 2, undefined, []]);
    expect([reader.next(), reader.next()]).toEqual([undefined, undefined]);
    reader.stepOut();
    expect([reader.next(), reader.isNull, reader.intValue(), ...state()]).toEqual([
      "int",
      true,
      null,
      1,
      "y",
      [],
    ]);
    reader.stepOut();
    expect([reader.next(), reader.isNull, reader.intValue(), reader.depth]).toEqual(["int", false, 2, 0]);
  });

  it.each([0, 1, 2, 3, 4])("passes over the rest of a container after %i of its values", (count) => {
    const reader = open('[1, {a:("]" [])}, [[2]]] ([3]) 4');
    reader.next();
    reader.stepIn();
    for (let read = 0; read < count; read++) reader.next();
    reader.stepOut();
    expect([reader.next(), reader.next(), reader.intValue()]).toEqual(["sexp", "int", 4]);
  });

  it("loads a value from the middle of a container", () => {
    const reader = open("[0, a::{b:(1)}, 2, 3]");
    reader.next();
    reader.stepIn();
    reader.next();
    reader.next();
    expect(plain(reader.value())).toEqual(
      plain(ion.annotated(["a"], ion.struct(["b", ion.sexp(ion.int(1))]))),
    );
    expect(reader.remainingValues()).toEqual([ion.int(2), ion.int(3)]);
  });

  it("refuses misuse, and goes on after it", () => {
    const reader = open("sym null.list null [] 1");
    for (const method of ["value", "fieldName", "annotations", "intValue", "stepIn", "stepOut"] as const) {
      expect(codeOf(() => reader[method]())).toBe("wrong-state");
    }
    reader.next();
    expect(codeOf(() => reader.stringValue())).toBe("wrong-type");
    expect(isInvalidData(errorOf(() => reader.stepIn()))).toBe(false);
    reader.next();
    expect(codeOf(() => reader.stepIn())).toBe("wrong-type");
    reader.next();
    expect(codeOf(() => reader.intValue())).toBe("wrong-type");
    reader.next();
    reader.value();
    expect(codeOf(() => reader.stepIn())).toBe("wrong-state");
    expect([reader.next(), reader.intValue()]).toEqual(["int", 1]);
  });
});

it("decodes nothing that is passed over", () => {
  for (const input of ['[$99] "\\q" 2007-13T 7', binary10("B1 F0 81 FF 31 00 21 07")]) {
    const reader = openReader(input);
    for (let count = 0; count < 4; count++) reader.next();
    expect(reader.intValue()).toBe(7);
    expect(isInvalidData(errorOf(() => load(input)))).toBe(true);
  }
});

it("tells null.symbol, unknown text and an ID out of range apart", () => {
  const reader = openReader("$ion_symbol_table::{symbols:[null]} null.symbol $10 $11");
  const next = () => (reader.next(), reader.symbolValue());
  expect(next()).toBeNull();
  expect(next()).toEqual({ text: undefined, id: 10, source: undefined });
  expect(codeOf(next)).toBe("symbol-out-of-range");
});

it("expands a macro only as far as it is read", () => {
  const reader = openReader("$ion_1_1 [(:repeat 1000000000000 a)] 7");
  reader.next();
  reader.stepIn();
  expect([reader.next(), reader.next()]).toEqual(["symbol", "symbol"]);
  reader.stepOut();
  expect(reader.remainingValues()).toEqual([ion.int(7)]);
});

it("gives bytes that do not change with the input", () => {
  const input = binary10("A1 01");
  const [blob] = load(input);
  input.fill(0);
  expect(blob.value).toEqual(bytes(1));
});
