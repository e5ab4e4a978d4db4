import { describe, expect, it } from "vitest";
import {
  Catalog,
  group,
  importedToken,
  invocation,
  ion,
  load,
  serialize,
  SYMBOL_ZERO,
  textToken,
  toText,
  type WriteOptions,
  Writer,
} from "../index.js";
import { binary10, toHex } from "../testing/bytes.js";
import { codeOf, plain, show } from "../testing/outcome.js";
import { dec, ints, time } from "../testing/values.js";
import { WRITE_OPTIONS } from "../testing/write-options.js";

const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const catalog = new Catalog(
  load('$ion_shared_symbol_table::{name:"t", version:2, symbols:["tin", null, "zinc"]}'),
);
const ION_1_1 = WRITE_OPTIONS.filter(({ ionVersion }) => ionVersion === "1.1");

describe("text", () => {
  const values = [
    ion.annotated(["a"], ion.struct(["b", ion.list(...ints(1, 2))], ["c", ion.struct()])),
    ion.int(3),
  ];

  it.each([
    ["compact", "a::{b:[1,2],c:{}} 3"],
    ["lines", "a::{b:[1,2],c:{}}\n3"],
    ["pretty", "a::{\n  b: [\n    1,\n    2\n  ],\n  c: {}\n}\n3"],
  ] as const)("in the %s style", (format, text) => {
    expect(asText(serialize(values, { format })).trimEnd()).toBe(text);
  });

  it.each([
    [ion.symbol("null"), "'null'"],
    [ion.symbol("$4"), "'$4'"],
    [ion.symbol("$ion_1_1"), "'$ion_1_1'"],
    [ion.symbol(SYMBOL_ZERO), "$0"],
    [ion.symbol(importedToken("t", 2)), "'#$t#2'"],
    [ion.string('"\n\x1bé'), '"\\"\\n\\x1bé"'],
    [ion.float(-0), "-0e0"],
    [dec(-0, -2), "-0.00"],
    [dec(5, 1), "5d1"],
    [time({ year: 7, month: 1, day: 2, hour: 3, minute: 4 }), "0007-01-02T03:04-00:00"],
  ])("shows %j as %s", (value, text) => expect(toText(value)).toBe(text));
});

describe.each(WRITE_OPTIONS)("with %j", (options) => {
  it("writes step by step, in flushes that join into one document", () => {
    const writer = new Writer(options).annotate("a").stepIn("struct");
    writer
      .fieldName("b")
      .annotate(["c", textToken("d")])
      .annotate("e")
      .write(ion.annotated(["f"], ion.int(1)));
    const first = writer.fieldName(0).stepIn("sexp").stepOut().stepOut().flush();
    expect(show(first)).toBe("a::{b:c::d::e::f::1,$0:()}");
    expect([writer.bufferedBytes, writer.flush().length]).toEqual([0, 0]);
    const second = writer.write(ion.list(ion.symbol("b"), ion.symbol("new"))).close();
    expect(show(Buffer.concat([first, second]))).toBe("a::{b:c::d::e::f::1,$0:()} [b,new]");
  });

  it("keeps the source of unknown text, with imports or without", () => {
    const values = ["a", importedToken("t", 2), "zinc", importedToken("u", 2 ** 40), "a"].map(ion.symbol);
    for (const imports of [[], catalog.tables()]) {
      const bytes = serialize(values, { ...options, imports });
      expect(load(bytes, { catalog }).map(plain)).toEqual(values.map(plain));
    }
  });

  it("is unharmed by a value that it refuses", () => {
    const writer = new Writer(options).write(ion.symbol("a"));
    const bad = [ion.string("\ud800"), ion.symbol("\ud800"), time({ year: 2023, month: 2, day: 29 })];
    for (const value of bad)
      expect(codeOf(() => writer.write(ion.list(ion.symbol("b"), value)))).toBe("unwritable");
    expect(show(writer.write(ion.list(ion.symbol("b"))).close())).toBe("a [b]");
  });

  it("never lets data pass for a system value", () => {
    const table = ion.annotated(["$ion_symbol_table"], ion.struct());
    for (const value of [table, ion.symbol("$ion_1_0")]) {
      if (options.ionVersion === "1.0") expect(codeOf(() => serialize([value], options))).toBe("unwritable");
      else expect(load(serialize([value], options)).map(plain)).toEqual([plain(value)]);
    }
  });
});

describe("symbol tables", () => {
  it("declares each symbol once, and appends after a flush", () => {
    const writer = new Writer({ format: "binary" });
    expect(toHex(writer.write(ion.symbol("a")).write(ion.symbol("a")).flush())).toBe(
      toHex(binary10("E7 81 83 D4 87 B2 81 61 71 0A 71 0A")),
    );
    expect(toHex(writer.write(ion.symbol("b")).close())).toBe("EA 81 83 D7 86 71 03 87 B2 81 62 71 0B");
  });

  it("uses the IDs of imported symbols", () => {
    const bytes = serialize([ion.symbol("zinc")], { symbols: "ids", imports: catalog.tables() });
    expect(asText(bytes).trim()).toBe('$ion_symbol_table::{imports:[{name:"t",version:2,max_id:3}]} $12');
  });

  it("takes annotations and field names as IDs in its own table", () => {
    const writer = new Writer({ format: "binary", imports: catalog.tables() }).write(ion.symbol("own"));
    writer.annotate(4).annotate([10, 11, 13]).stepIn("struct").fieldName(12).write(ion.null()).stepOut();
    expect(codeOf(() => writer.annotate(14))).toBe("symbol-out-of-range");
    expect(show(writer.close(), { catalog })).toBe("own name::tin::'#$t#2'::own::{zinc:null}");
  });

  it("reads back a stream with more symbols than one table keeps", () => {
    const values = Array.from({ length: 100_010 }, (_, index) => ion.symbol(`s${index}`));
    const read = load(serialize(values, { format: "binary" }));
    expect(read.map(({ value }) => value.text).join()).toBe(values.map(({ value }) => value.text).join());
    expect(read.at(-1)!.value.id).toBeLessThan(100);
  });
});

describe("macros", () => {
  const definitions = load("(macro pair (a b*) {first: (%a), rest: (%b)}) (macro small (uint8::n) (%n))");

  it.each(ION_1_1)("are defined and invoked with %j, and outlive a new symbol table", (options) => {
    const writer = new Writer(options).defineMacros(definitions);
    writer.invoke("pair", ion.symbol("x"), group(ion.int(1), invocation("small", ion.int(2))));
    writer.write(ion.symbol(importedToken("t", 1)));
    writer
      .stepIn("struct")
      .invoke(0, ion.int(3))
      .fieldName("n")
      .invoke("$ion::values", ...ints(4, 5))
      .stepOut();
    expect(show(writer.close())).toBe("{first:x,rest:1,rest:2} '#$t#1' {first:3,n:4,n:5}");
  });

  it("stay e-expressions in text", () => {
    const writer = new Writer({ ionVersion: "1.1" }).invoke("repeat", ion.int(2), group(ion.symbol("a")));
    expect(asText(writer.close()).trim()).toBe("$ion_1_1 (:repeat 2 (:: a))");
  });

  describe.each(["compact", "binary"] as const)("in %s are checked", (format) => {
    it.each<[string, string, (writer: Writer) => unknown]>([
      ["an unknown macro", "unknown-macro", (writer) => writer.invoke("absent")],
      [
        "an unknown macro as an argument",
        "unknown-macro",
        (writer) => writer.invoke("values", invocation("absent")),
      ],
      ["a missing argument", "unwritable", (writer) => writer.invoke("pair")],
      ["an argument that does not fit", "unwritable", (writer) => writer.invoke("small", ion.int(256))],
      ["a change of context", "misplaced-directive", (writer) => writer.invoke("set_symbols")],
      ["an annotation", "wrong-state", (writer) => writer.annotate("a").invoke("none")],
      [
        "a bad definition",
        "invalid-macro-definition",
        (writer) => writer.defineMacros(load("(macro m () (%x))")),
      ],
    ])("for %s", (_, code, misuse) => {
      const writer = new Writer({ format, ionVersion: "1.1" }).defineMacros(definitions);
      expect(codeOf(() => misuse(writer))).toBe(code);
    });
  });
});

it.each<[string, (writer: Writer) => unknown]>([
  ["a field name outside a struct", (writer) => writer.stepIn("list").fieldName("a")],
  ["a field without a name", (writer) => writer.stepIn("struct").write(ion.null())],
  ["a name without a value", (writer) => writer.stepIn("struct").fieldName("a").stepOut()],
  ["an annotation without a value", (writer) => writer.annotate("a").close()],
  ["stepping out at top level", (writer) => writer.stepOut()],
  ["flushing in a container", (writer) => writer.stepIn("list").flush()],
  ["writing after close", (writer) => (writer.close(), writer.write(ion.null()))],
])("refuses %s", (_, misuse) => {
  expect(codeOf(() => misuse(new Writer()))).toBe("wrong-state");
});

it("refuses what Ion 1.0 does not have", () => {
  const impossible: WriteOptions[] = [{ symbols: "inline" }, { delimited: true }];
  for (const options of impossible)
    expect(codeOf(() => new Writer({ format: "binary", ...options }))).toBe("unwritable");
  expect(codeOf(() => new Writer().invoke("none"))).toBe("unwritable");
  expect(codeOf(() => new Writer().defineMacros([]))).toBe("unwritable");
});
