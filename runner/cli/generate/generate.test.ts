import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { forEachToken } from "../../../codec/index.js";
import { FORMATS, samplePlans, spell } from "../../../dsl/generate/index.js";
import { assemble, readTestFile } from "../../../dsl/index.js";
import type { Implementation } from "../../implementations/interface/implementation.js";
import { scratch } from "../../implementations/testing/processes.js";
import { runSuite } from "../../run/run-suite.js";
import { generate } from "./generate.js";
import type { GenerateOptions } from "./options.js";
import { readVerdicts } from "../../search/testing/verdicts.js";
import {
  dropsSignOfZero,
  faulty,
  type Flaw,
  onValue,
  roundsBigInts,
  stopsAtNul,
} from "../../search/testing/faulty.js";

async function written(
  options: Partial<GenerateOptions>,
  ...implementations: Implementation[]
): Promise<string> {
  const selections = implementations.map((implementation) => ({
    connect: () => implementation,
    arguments: ["--adapter", "my adapter"],
  }));
  let text = "";
  await generate({ seed: 1, count: 300, ...options }, selections, async (part) => void (text += part));
  return text;
}

async function verdicts(text: string, implementation?: Implementation) {
  const path = join(scratch(), "generated.ion");
  writeFileSync(path, text);
  return readVerdicts(await runSuite({ paths: [path], implementation }));
}

const body = (text: string) => text.slice(text.indexOf("\n"));

describe("without an implementation", () => {
  it("writes tests of the very documents that it would run, in ASCII", async () => {
    const text = await written({});
    const { cases, mistakes } = readTestFile(text);
    expect(mistakes).toEqual([]);
    expect(text).toMatch(/^[\n -~]+$/);
    const hex = (document: object) =>
      "bytes" in document && Buffer.from(document.bytes as Uint8Array).toString("hex");
    expect(cases.flatMap(({ fragments }) => assemble(fragments)).map(hex)).toEqual(
      [...samplePlans(1, 300, { formats: FORMATS, symbolZero: true })].map(spell).map(hex),
    );
  });

  it("writes tests that the reference passes and a faulty reader does not", async () => {
    const text = await written({ seed: 4 });
    expect(await verdicts(text)).toEqual({ pass: 300 });
    expect((await verdicts(text, faulty([stopsAtNul]))).fail).toBeGreaterThan(0);
  });

  it("only adds to the end for a larger count, and differs for another seed", async () => {
    const [short, long] = [body(await written({ count: 70 })), body(await written({}))];
    expect(long.startsWith(short)).toBe(true);
    expect(body(await written({ count: 70, seed: 2 })).replaceAll("seed 2", "seed 1")).not.toBe(short);
  });

  it.each([
    ["underscores", "1.0", "text", /[ [(,:]-?\d+_\d/],
    ["escapes", "1.0", "text", /\\\\U00000061/],
    ["split long strings", "1.0", "text", /'''\w+''' '''\w/],
    ["comments", "1.0", "text", /\/\* a \*\//],
    ["symbol IDs after an append", "1.0", "text", /imports:\$ion_symbol_table,.* \$1\d/],
    ["padded lengths", "1.0", "binary", /\(binary "[2-9A-D]E 00 /],
    ["padded ints", "1.0", "binary", /\(binary "[23][2-9] 00 /],
    ["NOPs", "1.0", "binary", /\(binary "02 E0 FF /],
    ["delimited containers", "1.1", "binary", / F3 .* 01 F0"/],
    ["e-expressions", "1.1", "text", /\(:make_string /],
  ] as const)("writes %s", async (_, ionVersion, encoding, pattern) => {
    expect(pattern.test(await written({ ionVersion, encoding, count: 600 }))).toBe(true);
  });
});

describe("with an implementation", () => {
  it("writes named tests that it fails and the reference passes", async () => {
    const dies = onValue(
      ({ type }) => type === "clob",
      () => ({ status: "error", message: "it died", stderr: "at line 1" }),
    );
    const implementation = faulty([dies, roundsBigInts, dropsSignOfZero]);
    const text = await written({}, implementation);
    expect(text).toContain(
      "// Made by: ion-conformance generate --seed 1 --count 300 --adapter 'my adapter'\n",
    );
    expect(text).toContain("// It crashed: it died\n//   at line 1\n");
    expect(text).toContain(
      '(document "faulty 1 misreads 1.0 text: decimal, negative, zero"\n  (text "-0d0")\n  (denotes (Decimal negative_0 0)))',
    );
    expect(await verdicts(text, implementation)).toEqual({ fail: 2, error: 1 });
    expect(await verdicts(text)).toEqual({ pass: 3 });
  });

  it("writes the same file whatever the order of the answers", async () => {
    const prompt = faulty([roundsBigInts, stopsAtNul]);
    const late: Implementation = {
      ...prompt,
      async read(document) {
        for (let turn = document.length % 5; turn > 0; turn--) await new Promise(setImmediate);
        return prompt.read(document);
      },
    };
    expect(await written({}, late)).toBe(await written({}, prompt));
  });

  it("keeps its words out of the tests, and their names apart", async () => {
    const message = 'no\r(document "x" (signals "y"))\n\x1b[2J\u2028*/ )';
    const odd = { ...faulty([() => ({ status: "rejected", message })]), name: '")\n\\' };
    const text = await written({ count: 8 }, odd, odd);
    expect(text).toMatch(/^[\n -~]+$/);
    expect(readTestFile(text).cases.map(({ names }) => names)).toEqual([
      ['")\n\\ 1 rejects 1.0 text: null'],
      ['")\n\\ 1 rejects 1.0 text: null (2)'],
    ]);
  });

  it("sends only what it declares, even while shrinking", async () => {
    const seen = new Set<string>();
    const watch: Flaw = (values, document) => {
      seen.add(document.toString("hex", 0, 4));
      forEachToken(values, ({ text }) => void (text === undefined && seen.add("$0")));
      return undefined;
    };
    await written(
      {},
      faulty([watch, stopsAtNul], { ionVersions: ["1.1"], encodings: ["binary"], unknownSymbols: "none" }),
    );
    expect([...seen]).toEqual(["e00101ea"]);
    await written({ ionVersion: "1.1", encoding: "binary" }, faulty([watch]));
    expect([...seen]).toEqual(["e00101ea", "$0"]);
  });

  it("refuses formats that it does not read, and closes it", async () => {
    const close = vi.fn();
    await expect(
      written({ ionVersion: "1.1" }, { ...faulty([], { ionVersions: ["1.0"] }), close }),
    ).rejects.toThrow("faulty 1 does not read Ion 1.1 text or 1.1 binary");
    expect(close).toHaveBeenCalledOnce();
  });
});
