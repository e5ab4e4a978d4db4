import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { equivalent, ion, load, serialize } from "../index.js";
import { anyDocument, anyValues, damaged, seeded } from "../testing/arbitrary.js";
import { binary10, splitEvery } from "../testing/bytes.js";
import { readWhole } from "../testing/outcome.js";
import { Converter } from "./converter.js";

async function convert(input, options, chunkSize = 1 << 20) {
  const converter = new Converter(options);
  let error;
  try {
    for await (const next of converter.read(splitEvery(Buffer.from(input), chunkSize))) while (next());
  } catch ({ code, message, position }) {
    error = { code, message, position };
  }
  return { output: Buffer.from(converter.flush()), error };
}

const json = async (input) => String((await convert(input, { format: "json" })).output);

describe("converting", () => {
  it("gives the values and the error that loading does, however the input is damaged or split", async () => {
    const options = fc.record({
      format: fc.constantFrom("binary", "lines", "compact", "pretty"),
      ionVersion: fc.constantFrom("1.0", "1.1"),
    });
    const documents = fc.oneof(anyDocument, damaged(anyDocument));
    const property = fc.asyncProperty(
      documents,
      options,
      fc.constantFrom(3, 17, 1 << 20),
      async (...args) => {
        const expected = readWhole(args[0]);
        const { output, error } = await convert(...args);
        fc.pre(error?.code !== "unwritable");
        expect(error).toEqual(expected.error);
        expect(equivalent(load(output), expected.values)).toBe(true);
      },
    );
    await fc.assert(property, seeded(600));
  });

  it("copies strings as the writer would spell them, at any length", async () => {
    const specials = ["", '"', "'", "\\", "\t", "\x1f", "\x7f", "\x80", "\x9f", "\xa0", "é", "😀"];
    const values = [0, 1, 2, 3, 70, 200].flatMap((length) =>
      specials.flatMap((special) => [special + "x".repeat(length), `é${"x".repeat(length)}${special}`]),
    );
    const list = [ion.list(...values.map(ion.string)), ...values.map(ion.string)];
    for (const from of ["binary", "lines"] as const) {
      for (const format of ["binary", "pretty"] as const) {
        const { output } = await convert(serialize(list, { format: from }), { format });
        expect(output.equals(serialize(list, { format }))).toBe(true);
      }
    }
  });

  it.each(["binary", "lines", "json"])("copies no string that is not UTF-8 into %s", async (format) => {
    for (const input of [binary10("82 61 FF"), binary10(`8E E5 ${"61".repeat(100)} C2`), [0x22, 0xff, 0x22]])
      expect((await convert(input, { format })).error?.code).toBe("invalid-utf8");
  });

  it("writes a value again when it needs an import", async () => {
    const text = 'a $ion_symbol_table::{imports:[{name:"t",version:1,max_id:9}]} x::[b, $11] {$18:c} $12 d';
    for (const input of [text, serialize(load(text), { format: "binary" })])
      expect(equivalent(load((await convert(input, { format: "binary" })).output), load(text))).toBe(true);
  });

  it("keeps Ion 1.0 data from becoming a directive in Ion 1.1", async () => {
    const text = "$ion::(module a) $ion_literal::1";
    expect(equivalent(load((await convert(text, { ionVersion: "1.1" })).output), load(text))).toBe(true);
  });

  it.each(["\n", "\r\n", "\r"])("places an error after thousands of lines that end with %j", async (end) => {
    const input = `${`'é'${end}`.repeat(5000)}'é' ]`;
    for (const size of [5000, 1 << 20])
      expect((await convert(input, {}, size)).error?.position).toMatchObject({ line: 5001, column: 5 });
  });
});

describe("down-converting to JSON", () => {
  it.each([
    ["null null.int null.struct true", "null null null true"],
    ["-0x10 123456789012345678901234567890", "-16 123456789012345678901234567890"],
    ["1.5e0 1e21 -0e0 nan +inf -inf", "1.5 1e+21 -0 null null null"],
    [
      "1.50 1. -0. 0.000 15d3 1d-20 1234567890123456789.0",
      "1.50 1 -0 0.000 15e3 1e-20 1234567890123456789.0",
    ],
    ["2007T 1969-07-20T20:18:00.50-00:00", '"2007T" "1969-07-20T20:18:00.50-00:00"'],
    ["a 'null' '\"' $0", '"a" "null" "\\"" "$0"'],
    ['"\\x00\\v\\n\\x7f\\x9f\\\\é😀"', '"\\u0000\\u000b\\n\\u007f\\u009f\\\\é😀"'],
    ['{{"a\\n\\"\\x7f\\xff"}} {{/+8=}}', '"a\\u000a\\"\\u007f\\u00ff" "/+8="'],
    ["a::{b:c::(2 + 2), b:[d::1,],}", '{"b":[2,"+",2],"b":[1]}'],
    ['$ion_symbol_table::{imports:[{name:"t",max_id:1}]} {$10:$10}', '{"$10":"$10"}'],
    ["$ion_1_1 a::[(:repeat 2 b::c)]", '["c","c"]'],
  ])("%s", async (input, expected) => {
    expect(await json(input)).toBe(`${expected.replaceAll(" ", "\n")}\n`);
  });

  it("gives one line of JSON for any value", async () => {
    const property = fc.asyncProperty(anyValues, async (values) => {
      const lines = (await json(serialize(values, { format: "binary" }))).split("\n").slice(0, -1);
      expect(lines.map((line) => JSON.parse(line))).toHaveLength(values.length);
    });
    await fc.assert(property, seeded(200));
  });
});
