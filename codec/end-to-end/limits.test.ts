import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { AWKWARD_SHAPES } from "../../bench/data/awkward-shapes.js";
import {
  difference,
  type Element,
  equivalent,
  invocation,
  ion,
  type Limits,
  load,
  mapTokens,
  openReader,
  serialize,
  toText,
  Writer,
  type WriteOptions,
} from "../index.js";
import { EXCESSIVE_INPUTS } from "../testing/excessive-inputs.js";

const nested = (open: string, core: string, close: string, depth: number) =>
  open.repeat(depth) + core + close.repeat(depth);
const texts = (document: string, limits?: Partial<Limits>) =>
  load(document, { limits }).map((value) => toText(value));
const refusal = (code: string, words: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

describe("in a process with a heap of 256 MB", () => {
  let folder: string;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "ion-limits-"));
    const entryPoints = [fileURLToPath(new URL("../testing/load-excessive.ts", import.meta.url))];
    buildSync({
      entryPoints,
      outfile: join(folder, "load.mjs"),
      bundle: true,
      format: "esm",
      platform: "node",
    });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ["maxDepth", "--max-depth"],
    ["maxValueBytes", "--max-value-bytes"],
    ["maxDigits", "--max-digits"],
    ["maxExpansionSteps", "--max-expansion-steps"],
    ["maxExpansionSize", "--max-expansion-size"],
    ["maxTableSize", "--max-table-size"],
  ] as const)("input past %s is refused, naming %s", (limit, flag) => {
    const args = ["--max-old-space-size=256", join(folder, "load.mjs"), limit];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 100_000 });
    expect(stderr).toBe("");
    expect(stdout.trimEnd().split("\n")).toEqual(
      Object.keys(EXCESSIVE_INPUTS[limit]).map((name) => `${name}: ${flag}`),
    );
  });
});

describe("each limit is exact and adjustable", () => {
  test.each([
    ["maxDepth", "[[[0]]]", 3],
    ["maxValueBytes", '"abcdef"', 8],
    ["maxDigits", "1".repeat(30), 30],
    ["maxExpansionSteps", "$ion_1_1 (:values 1)", 3],
    ["maxExpansionSize", '$ion_1_1 (:values "abcd")', 5],
    ["maxTableSize", "$ion_1_1 $ion::(module m (symbols [a] [b])) $ion::(module _ (symbols [c] m)) $1", 2],
  ])("%s", (name, document, needed) => {
    expect(texts(document, { [name]: needed })).toHaveLength(1);
    expect(() => texts(document, { [name]: needed - 1 })).toThrow(`more than ${needed - 1} `);
  });

  test.each([NaN, -1, "5", null])("%s is no limit", (maxDepth) => {
    expect(() => texts("1", { maxDepth: maxDepth as number })).toThrow("the limit maxDepth must be a number");
  });

  test("a large document may use macros throughout", () => {
    const limits = { maxExpansionSteps: 100, maxExpansionSize: 100 };
    expect(load(`$ion_1_1 [${'(:repeat 3 "text"),'.repeat(1000)}]`, { limits })[0]!.value).toHaveLength(3000);
  });

  test("a cursor holds one value at a time, so its budget starts again with each", () => {
    const document = `$ion_1_1 ${"(:repeat 1000 0)".repeat(20)}`;
    const limits = { maxExpansionSteps: 10_000 };
    const reader = openReader(document, { limits });
    let count = 0;
    while (reader.next() !== undefined) count++;
    expect(count).toBe(20_000);
    expect(() => load(document, { limits })).toThrow("--max-expansion-steps");
  });
});

describe("the stack", () => {
  const limits = { maxDepth: 1e6 };
  const [deep, other] = ["1", "2"].map((core) => load(nested("a::{f:[(", core, ")]}", 20_000), { limits }));

  test.each<WriteOptions>([
    { format: "compact" },
    { format: "binary" },
    { format: "binary", ionVersion: "1.1" },
    { format: "binary", ionVersion: "1.1", delimited: true },
  ])("is not used to write, read or skip 60,000 levels as %o", (options) => {
    const bytes = serialize(deep!, options);
    expect(equivalent(load(bytes, { limits }), deep!)).toBe(true);
    const reader = openReader(bytes, { limits });
    expect([reader.next(), reader.next()]).toEqual(["struct", undefined]);
  });

  test("is not used to compare, copy or show them", () => {
    expect(equivalent(deep!, other!)).toBe(false);
    expect(difference(deep!, other!)[0]!.path).toHaveLength(60_001);
    expect(difference(deep!, [])[0]!.message).toMatch(/^expected a::\{f:\[\(a::.{60,80}…, found no value$/);
    expect(toText(mapTokens(deep![0]!, (token) => token))).toHaveLength(20_000 * 11 + 1);
  });

  const chain = (depth: number) =>
    Array.from({ length: depth }, (_, index) => `(macro null (x*) (.${index} (%x)))`).join(" ");
  const macroShapes: Record<string, (depth: number) => string> = {
    "nested e-expressions": (depth) => nested("(:values ", "7", ")", depth),
    "nested single-valued e-expressions": (depth) => nested("(:sum 0 ", "7", ")", depth),
    "nested templates": (depth) => `(:add_macros (macro m () ${nested("(.values ", "7", ")", depth)})) (:m)`,
    "nested conditionals": (depth) =>
      `(:add_macros (macro m () ${nested("(.if_some 1 ", "7", ")", depth)})) (:m)`,
    "a chain of macros": (depth) =>
      `(:add_macros (macro null (x*) (%x)) ${chain(depth)}) (:${depth} (:values 7))`,
  };

  test.each(Object.keys(macroShapes))("holds %s as deep as the default limit allows", (name) => {
    expect(texts(`$ion_1_1 ${macroShapes[name]!(990)}`)).toEqual(["7"]);
  });

  test.each(Object.keys(macroShapes))("refuses %s that a raised limit would overflow it with", (name) => {
    expect(() => texts(`$ion_1_1 ${macroShapes[name]!(50_000)}`, limits)).toThrow(
      refusal("limit-exceeded", "deeper than the stack allows"),
    );
  });

  test("refuses to write macros that would overflow it", () => {
    let element: Element = ion.int(7);
    for (let depth = 0; depth < 50_000; depth++) element = invocation("values", element);
    const tooDeep = refusal("limit-exceeded", "deeper than the stack allows");
    const writer = new Writer({ format: "binary", ionVersion: "1.1" });
    expect(() => writer.invoke("values", element)).toThrow(tooDeep);
    expect(() =>
      writer.defineMacros([ion.sexp(ion.symbol("macro"), ion.symbol("m"), ion.sexp(), deep![0]!)]),
    ).toThrow(tooDeep);
    expect(() => toText(element)).toThrow(tooDeep);
  });
});

describe("a declared size drives no allocation", () => {
  test.each([
    "E00100EA 8E 7F7F7F7F7F7FFF",
    "E00100EA AE 7F7F7F7F7F7F7F7F7F7F7F7F7F7FFF",
    "E00101EA FE 80FFFFFFFFFFFFFF",
    "E00101EA FB 80FFFFFFFFFFFFFF",
    "E00101EA E6 80FFFFFFFFFFFFFF",
  ])("%s ends too soon", (hex) => {
    expect(() => load(Buffer.from(hex.replaceAll(" ", ""), "hex"))).toThrow(
      refusal("unexpected-eof", "ends inside"),
    );
  });

  test.each(["1d99999999999999999999", "1d-99999999999999999999", "0d-999999999999"])(
    "%s stays short",
    (text) => {
      for (const options of [
        {},
        { format: "binary" },
        { format: "binary", ionVersion: "1.1" },
      ] as WriteOptions[])
        expect(toText(load(serialize(load(text), options))[0]!)).toBe(text);
    },
  );

  test("an import of a quadrillion symbols takes no room", () => {
    const table = '$ion_symbol_table::{imports:[{name:"t",max_id:1000000000000000}],symbols:["last"]}';
    const values = load(`${table} $1000000000000009 $1000000000000010`);
    expect(load(serialize(values)).map((value) => toText(value))).toEqual(["'#$t#1000000000000000'", "last"]);
  });
});

// The benchmark shows how their time grows. Here they have to come out right.
test.each(Object.keys(AWKWARD_SHAPES))("%s, with 30,000 parts", (name) => {
  expect(AWKWARD_SHAPES[name]!(30_000)()).toBe(true);
});
