import { describe, expect, it } from "vitest";
import { Catalog, inspect, isLimitError, load, serialize } from "../index.js";
import { codeOf } from "../testing/outcome.js";

const groups = (value, bits) =>
  value < 1n << bits ? [value] : [...groups(value >> bits, bits), value % (1n << bits)];
const varUInt = (value) =>
  groups(value, 7n).map((group, at, all) => Number(group) | (at === all.length - 1 ? 0x80 : 0));
const uInt = (value) => groups(value, 8n).map(Number);
const typed = (code, body) => [(code << 4) | 14, ...varUInt(BigInt(body.length)), ...body];

/** An import of `maxId` unknown symbols, the local symbol `z`, and a use of `id` in each role. */
function documents(maxId, id) {
  const text = `$ion_symbol_table::{imports:[{name:"x",max_id:${maxId}}],symbols:["z"]} `;
  const imports = typed(0xb, typed(0xd, [0x84, 0x81, 0x78, 0x88, ...typed(2, uInt(maxId))]));
  const table = typed(0xe, [0x81, 0x83, ...typed(0xd, [0x86, ...imports, 0x87, 0xb2, 0x81, 0x7a])]);
  const annotation = [...varUInt(BigInt(varUInt(id).length)), ...varUInt(id), 0x20];
  return [
    ...[`$${id}`, `{$${id}:0}`, `$${id}::0`].map((use) => text + use),
    ...[typed(7, uInt(id)), typed(0xd, [...varUInt(id), 0x20]), typed(0xe, annotation)].map((use) =>
      Uint8Array.from([0xe0, 1, 0, 0xea, ...table, ...use]),
    ),
  ];
}

function outcome(document) {
  try {
    const [{ type, annotations, value }] = load(document);
    const { text, source } = type === "symbol" ? value : type === "struct" ? value[0].name : annotations[0];
    return text ?? BigInt(source.position);
  } catch (error) {
    return isLimitError(error) ? "limit" : error.code;
  }
}

describe("symbol IDs near and past 2^53", () => {
  it("give the right symbol, the right refusal, or a limit error only when they are inexact", () => {
    const near = (power) =>
      [-12n, -11n, -10n, -9n, -1n, 0n, 1n, 2n, 3n].map((offset) => 2n ** power + offset);
    for (const maxId of [53n, 54n, 63n, 64n, 1100n].flatMap(near)) {
      for (const id of [10n, 2n ** 53n - 1n, maxId + 9n, maxId + 10n, maxId + 11n, maxId * 2n]) {
        const right = id <= maxId + 9n ? id - 9n : id === maxId + 10n ? "z" : "symbol-out-of-range";
        const isInexact = id >= 2n ** 53n && maxId + 10n >= 2n ** 53n;
        for (const document of documents(maxId, id))
          expect(outcome(document), `${maxId} ${id}`).toBe(isInexact ? "limit" : right);
      }
    }
  });

  it("are not shown rounded in a listing", () => {
    const texts = [...inspect(documents(2n ** 60n + 1n, 10n)[3])].map(({ text }) => text);
    expect(texts).toContain('"z", // declares 2^53 or more');
    expect(texts).toContain("// symbol IDs now end at 2^53 or more");
  });

  it("are past a limit for the writer too", () => {
    const values = load(documents(2n ** 53n, 2n ** 53n - 1n)[0]);
    expect(codeOf(() => serialize(values))).toBe("limit-exceeded");
  });
});

it("never takes one version past 2^53 for another", () => {
  const shared = load(`$ion_shared_symbol_table::{name:"x",version:${2n ** 53n},symbols:["a"]}`);
  expect(codeOf(() => new Catalog(shared))).toBe("limit-exceeded");
  const values = load(`$ion_symbol_table::{imports:[{name:"x",version:${2n ** 53n + 1n},max_id:1}]} $10`);
  expect(codeOf(() => serialize(values))).toBe("limit-exceeded");
});
