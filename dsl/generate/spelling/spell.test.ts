import { describe, expect, it } from "vitest";
import {
  decimal,
  difference,
  forEachValue,
  ion,
  ION_TYPES,
  load,
  SYMBOL_ZERO,
  timestamp,
  type Value,
} from "../../../codec/index.js";
import { samplePlans } from "../plans/arbitrary-plans.js";
import { type Format, FORMATS } from "../plans/format.js";
import { allNodes, type PlanNode, valuesOf } from "../plans/plan.js";
import { type Twist, type Twists, twistsFor } from "../plans/twists.js";
import { spell, type Spelling } from "./spell.js";

function without(twist: Twist, node: PlanNode): PlanNode {
  const twists = Object.fromEntries(Object.entries(node.twists).filter(([name]) => name !== twist));
  return { ...node, twists, children: node.children.map((child) => without(twist, child)) };
}

function changesBytes(twist: Twist, { plan, bytes, featuresOf }: Spelling): boolean {
  if (!allNodes(plan.nodes).some((node) => featuresOf(node).has(twist))) return false;
  const plainer = spell({ ...plan, nodes: plan.nodes.map((node) => without(twist, node)) });
  return Buffer.compare(plainer.bytes, bytes) !== 0;
}

describe.each(FORMATS)("random documents in %s", (format) => {
  const spellings = [...samplePlans(3, 1000, { formats: [format], symbolZero: true })].map(spell);

  it("mean what they were built to mean", () => {
    const wrong = spellings.filter(({ plan, bytes }) => difference(valuesOf(plan), load(bytes)).length > 0);
    expect(wrong.map(({ bytes }) => Buffer.from(bytes).toString("hex"))).toEqual([]);
  });

  it("hold every type, null and not", () => {
    const seen = new Set<string>();
    for (const { bytes } of spellings)
      forEachValue(load(bytes), ({ type, value }) => void seen.add(`${type} ${value === null}`));
    expect(seen.size).toBe(2 * ION_TYPES.length - 1);
  });

  it("use every twist of the format, and each changes the bytes", () => {
    const twists = new Set(
      ([...ION_TYPES, "any", "top level"] as const).flatMap((target) => twistsFor(format, target)),
    );
    expect(twists.size).toBeGreaterThan(20);
    expect(
      [...twists].filter((twist) => !spellings.some((spelling) => changesBytes(twist, spelling))),
    ).toEqual([]);
  });
});

function node(content: Value, twists: Twists = {}, children: PlanNode[] = []): PlanNode {
  return { name: "name", annotations: [], content, children, twists };
}

const one = node(ion.int(1));
const noon = timestamp({ year: 2023, month: 10, day: 15, hour: 11, minute: 22, second: 33, offset: 75 });

// Worked out from the specifications, so that the speller and the codec cannot share a mistake unseen.
const EXAMPLES: [Format, PlanNode[], string][] = [
  ["1.0 text", [node(ion.int(-250), { hexadecimal: 0, underscores: 0, "upper case": 0 })], "-0XF_A"],
  ["1.0 text", [node(ion.decimal(decimal(1200, -3)), { "decimal point": 0, underscores: 0 })], "1.2_0_0"],
  ["1.0 text", [node(ion.float(0.375), { "exact digits": 0 })], "375e-3"],
  [
    "1.0 text",
    [node(ion.string("aé😀"), { "2-digit escape": 0, "8-digit escape": 0 })],
    String.raw`"\x61\xe9\U0001f600"`,
  ],
  ["1.0 text", [node(ion.string("a'"), { "split long string": 0 })], String.raw`'''a''' '''\''''`],
  ["1.0 text", [node(ion.list(), { "block comment": 0, "trailing comma": 0 }, [one])], "/**/[1,/**/]/**/"],
  ["1.0 text", [node(ion.int(1), { "line comment": 1, "CR line end": 0 })], "// a\r1 // a\r"],
  [
    "1.0 text",
    [
      node(ion.symbol("a"), { "symbol ID": 0 }),
      node(ion.symbol("b"), { "symbol ID": 0, "appended symbols": 0 }),
    ],
    '$ion_symbol_table::{symbols:["a"]} $10 $ion_symbol_table::{imports:$ion_symbol_table,symbols:["b"]} $11',
  ],
  ["1.0 binary", [node(ion.int(-1), { "padded integer": 1 })], "33 00 00 01"],
  ["1.0 binary", [node(ion.string("a"), { "padded length": 0 })], "8e 00 81 61"],
  ["1.0 binary", [node(ion.struct(), { "trailing NOP": 0 }, [one])], "d5 84 21 01 80 00 00"],
  ["1.0 binary", [node(ion.timestamp(noon))], "69 00 cb 0f e7 8a 8f 8a 87 a1"],
  ["1.1 text", [node(ion.int(5), { sum: 0, "qualified macro": 0, "macro address": 0 })], "(:$ion::7 4 1)"],
  ["1.1 binary", [node(ion.list(), { delimited: 0, NOP: 0 }, [one])], "ec f1 61 01 f0"],
  ["1.1 binary", [node(ion.struct(), { delimited: 0 }, [one])], "f3 09 61 01 01 f0"],
  ["1.1 binary", [node(ion.int(-2), { "padded integer": 0, "padded length": 0 })], "f6 0a 00 fe ff"],
  ["1.1 binary", [node(ion.float(1.5), { "16-bit float": 0 })], "6b 00 3e"],
  ["1.1 binary", [node(ion.timestamp(noon), { "short timestamp": 0 })], "89 35 7d cb ea 85"],
  ["1.1 binary", [node(ion.symbol("a"))], "ef 13 01 91 61 e1 01"],
];

it.each(EXAMPLES)("spells an example in %s (%#)", (format, nodes, expected) => {
  const body = Buffer.from(spell({ format, nodes }).body);
  expect(format.endsWith("text") ? body.toString() : body.toString("hex").replace(/..(?!$)/g, "$& ")).toBe(
    expected,
  );
});

it("leaves out the length field of an empty number, which Ion 1.0 does not settle", () => {
  const empty = [ion.int(0), ion.decimal(decimal(0, 0)), ion.symbol(SYMBOL_ZERO)];
  const nodes = empty.map((content) => node(content, { "length field": 0, "padded length": 0 }));
  expect([...spell({ format: "1.0 binary", nodes }).body]).toEqual([0x20, 0x50, 0x70]);
});
