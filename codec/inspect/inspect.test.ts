import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Catalog, inspect, type InspectOptions, ion, load, serialize } from "../index.js";
import { anyDocument, damaged, seeded } from "../testing/arbitrary.js";
import { binary10, binary11 } from "../testing/bytes.js";
import { expectEveryByteOnce } from "../testing/listing.js";
import { readWhole } from "../testing/outcome.js";
import { SAMPLES, SHAPES, withMacros } from "../testing/samples.js";

function lines(bytes: Uint8Array, options?: InspectOptions, from = 4) {
  return [...inspect(bytes, options)]
    .filter(({ offset, length, fault }) => offset > from || (offset === from && (length > 0 || fault)))
    .map(({ hex, depth, text, fault }) => `${fault ? ">>" : ""}${hex}|${" ".repeat(depth)}${text}`);
}

const macroLines = (body: string) => lines(withMacros(SHAPES, body), {}, withMacros(SHAPES, "").length);
const anyBinary = anyDocument.filter((bytes) => bytes[0] === 0xe0);

describe("good data", () => {
  it("shows Ion 1.0 with its symbol table, and IDs in comments", () => {
    const bytes = binary10("E7 81 83 D4 87 B2 81 61  E8 81 8A D5 80 00 84 71 0A");
    expect(lines(bytes, {}, 0)).toEqual([
      "E0 01 00 EA|$ion_1_0 // version marker",
      "E7 81 83|$ion_symbol_table:: // $3",
      "D4|{",
      "87| symbols: // $7",
      "B2| [",
      '81 61|  "a", // declares $10',
      "| ],",
      "|}",
      "|// symbol IDs now end at $10",
      "E8 81 8A|a:: // $10",
      "D5|{",
      "80 00| // padding",
      "84| name: // $4",
      "71 0A| a, // $10",
      "|}",
    ]);
  });

  it("shows the end markers, inline names and padding of Ion 1.1", () => {
    expect(lines(binary11("F3 FF 61 E7 FF 62 F1 EC 60 F0 01 F0 EC"))).toEqual([
      "F3|{",
      "FF 61| a:",
      "E7 FF 62| b::",
      "F1| [",
      "EC|  // padding",
      "60|  0,",
      "F0| ],",
      "01 F0|}",
      "EC|// padding",
    ]);
  });

  it("shows an e-expression's bitmap, group and chunks, and what it yields", () => {
    expect(macroLines("02 02 01 05 01 02 03 03 01")).toEqual([
      "02|(:bytes // macro 2",
      "02| // argument bitmap: b group",
      "01| (:: // b",
      "05|  // chunk length",
      "01|  1",
      "02|  2",
      "03|  // chunk length",
      "03|  3",
      "01| )",
      "|)",
      "|// yields [1,2,3]",
    ]);
  });

  it("shows macro shapes, absent arguments and e-expressions that stand for fields", () => {
    expect(macroLines("03 01 03 05")).toContain("| ( // p, shaped as point");
    expect(macroLines("02 00")).toContain("| (::) // b");
    expect(macroLines("F3 01 00 03 05 01 F0").slice(1, 3)).toEqual([
      "01| // fields from an e-expression",
      "00| (:point // macro 0",
    ]);
  });

  it("shows only the first values of a long expansion", () => {
    expect(lines(binary11("EF 04 01 61 0C 6E")).slice(-2)).toEqual(["|// yields true", "|// and 2 more"]);
  });

  it("resolves imports in the catalog", () => {
    const catalog = new Catalog(load('$ion_shared_symbol_table::{name:"t", symbols:["tin"]}'));
    const bytes = serialize([ion.symbol("tin")], { format: "binary", imports: catalog.tables() });
    expect(lines(bytes, { catalog }).at(-1)).toBe("71 0A|tin // $10");
    expect(lines(bytes).at(-1)).toBe("71 0A|'#$t#1' // $10");
  });

  it("spreads a long value over rows of bounded size", () => {
    const bytes = serialize([ion.string("x".repeat(5000))], { format: "binary" });
    const rows = [...inspect(bytes)];
    expectEveryByteOnce(rows, bytes);
    expect(rows.map(({ length }) => length)).toEqual([4, 1024, 1024, 1024, 1024, 907]);
    expect(rows[1]!.text.length).toBeLessThan(300);
  });

  it("accounts for every byte once", () => {
    for (const bytes of [SAMPLES.binary10, SAMPLES.binary11, SAMPLES.macros, new Uint8Array()]) {
      expectEveryByteOnce([...inspect(bytes)], bytes);
    }
    fc.assert(
      fc.property(anyBinary, (bytes) => expectEveryByteOnce([...inspect(bytes)], bytes)),
      seeded(150),
    );
  });

  it("is lazy", () => {
    const bytes = binary10("20 20 20");
    const rows = inspect(bytes)[Symbol.iterator]();
    rows.next();
    bytes[6] = 0x11;
    expect([rows.next(), rows.next(), rows.next()].map(({ value }) => value.text)).toEqual([
      "0",
      "0",
      "true",
    ]);
  });
});

describe("skipping and limiting", () => {
  // $10 is "a": 0 {name:[1, 2, a, 4]} 5
  const bytes = binary10("E7 81 83 D4 87 B2 81 61  20 DA 84 B8 21 01 21 02 71 0A 21 04  21 05");

  it("shows the enclosing headers, counts what it passed, and closes what is open", () => {
    expect(lines(bytes, { skipBytes: 21, limitBytes: 1 }, 0)).toEqual([
      "|// skipped 13 bytes",
      "DA|{",
      "84| name: // $4",
      "B8| [",
      "|  // skipped 4 bytes",
      "71 0A|  a, // $10",
      "|  // stopped at the limit, with 4 bytes left",
      "| ], // closed at the limit",
      "|} // closed at the limit",
    ]);
  });

  it("says so when it skips everything, and nothing when the limit cuts nothing", () => {
    expect(lines(bytes, { skipBytes: 999 }, 0)).toEqual(["|// skipped 26 bytes"]);
    expect(lines(bytes, { limitBytes: 25 })).toEqual(lines(bytes));
  });

  it("stops inside a long value, and before a fault that lies past the limit", () => {
    const long = serialize([ion.string("x".repeat(5000))], { format: "binary" });
    expect(lines(long, { limitBytes: 10 }).at(-1)).toBe("|// stopped at the limit, with 3979 bytes left");
    expect(lines(binary10("20 F0"), { limitBytes: 5 }).at(-1)).toBe(
      "|// stopped at the limit, with 1 byte left",
    );
  });

  it("shows every byte of any range, in rows that leave no gap", () => {
    const range = fc.record({ skipBytes: fc.nat(700), limitBytes: fc.nat(40) });
    const property = fc.property(anyBinary, range, (bytes, { skipBytes: wanted, limitBytes }) => {
      const skipBytes = wanted % (bytes.length + 1);
      let at = 0;
      for (const { offset, length, hex, fault } of inspect(bytes, { skipBytes, limitBytes })) {
        expect([offset, fault]).toEqual([at, undefined]);
        at += length;
        if (hex === "" && length > 0) expect(at).toBeLessThanOrEqual(skipBytes);
      }
      expect(at).toBeGreaterThanOrEqual(Math.min(bytes.length, skipBytes + limitBytes));
    });
    fc.assert(property, seeded(200));
  });
});

describe("bad data", () => {
  it("prints what it could read, and points at the byte", () => {
    const bytes = binary10("B4 21 01 F0 20");
    expect(lines(bytes)).toEqual([
      "B4|[",
      "21 01| 1,",
      ">>F0 20| invalid-opcode: F0 is not a legal type descriptor",
    ]);
    expect([...inspect(bytes)].at(-1)).toMatchObject({ offset: 7, fault: true });
  });

  it.each([
    [
      "1.0",
      binary10("B9 21 01 B5 21 02 21"),
      ["B9|[", "21 01| 1,", "B5| [", "21 02|  2,", "21|  // leads up to the fault"],
    ],
    [
      "1.1",
      binary11("F1 61 01 B5 61 02 61"),
      ["F1|[", "61 01| 1,", "B5| [", "61 02|  2,", "61|  // leads up to the fault"],
    ],
  ])("goes into a container of Ion %s that was cut short", (_, bytes, read) => {
    expect(lines(bytes)).toEqual([...read, ">>|  unexpected-eof: the input ends inside a value"]);
  });

  it("points back at an e-expression that cannot be expanded", () => {
    const rows = [...inspect(binary11("EF 07 60 6E"))];
    expect(rows.at(-1)).toMatchObject({ offset: 4, length: 0, fault: true });
    expect(rows.at(-1)!.text).toMatch(/^invalid-argument/);
  });

  it("refuses text, an unknown version and what is past a limit", () => {
    expect([...inspect(Buffer.from("{}"))]).toMatchObject([{ offset: 0, hex: "7B 7D", fault: true }]);
    expect(lines(binary10("E0 02 00 EA")).at(-1)).toMatch(/^>>\|unsupported-version/);
    expect(lines(binary10("B2 B1 B0"), { limits: { maxDepth: 2 } }).at(-1)).toMatch(
      /limit-exceeded.*--max-depth/,
    );
  });

  it("ends with a fault exactly when reading fails", () => {
    const property = fc.property(damaged(anyBinary), (bytes) => {
      fc.pre(bytes[0] === 0xe0);
      const rows = [...inspect(bytes)];
      if (readWhole(bytes).error === undefined) expectEveryByteOnce(rows, bytes);
      else expect(rows.findIndex(({ fault }) => fault)).toBe(rows.length - 1);
    });
    fc.assert(property, seeded(500));
  });
});
