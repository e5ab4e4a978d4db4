import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { difference, load, type Value } from "../../../codec/index.js";
import { packagePath } from "../../system/package-root.js";
import { parseReply } from "./reply.js";

const READ = { id: 1, op: "read" } as const;
const schema = JSON.parse(readFileSync(packagePath("schemas/adapter-protocol.schema.json"), "utf8"));
const fitsSchema = new Ajv2020({ strictTypes: false }).addSchema(schema, "p").getSchema("p#/$defs/reply")!;

const tagged = (type: string, value: unknown) => ({ type, value });
const dec = (coefficient: string, exponent: string) => ({ coefficient, exponent });
const date = { year: 2007, month: 2, day: 23 };
const time = { ...date, hour: 12, minute: 14, second: 33, offset: 0 };
const reply = (value: unknown) => ({ id: 1, values: [value] });
const answerTo = (value: unknown) => parseReply(JSON.stringify(reply(value)), READ).answer;

function decode(value: unknown): readonly Value[] {
  const answer = answerTo(value);
  expect(answer).toMatchObject({ status: "ok" });
  expect(fitsSchema(reply(value))).toBe(true);
  return (answer as { values: readonly Value[] }).values;
}

describe("values", () => {
  it.each([
    ["null", tagged("null", null)],
    ["null.struct", tagged("struct", null)],
    ["false", tagged("bool", false)],
    ["-9007199254740993", tagged("int", "-9007199254740993")],
    ["9007199254740991", tagged("int", "9007199254740991")],
    ["-0e0", tagged("float", "8000000000000000")],
    ["nan", tagged("float", "7FF8000000000001")],
    ["-0.00", tagged("decimal", dec("-0", "-2"))],
    ["-1.20", tagged("decimal", dec("-120", "-2"))],
    ["2007T", tagged("timestamp", { year: 2007 })],
    ["2007-02-23", tagged("timestamp", { ...date, offset: null })],
    ["2007-02-23T00:00-00:00", tagged("timestamp", { ...date, hour: 0, minute: 0 })],
    [
      "2007-02-23T12:14:33.079-08:00",
      tagged("timestamp", { ...time, fraction: dec("79", "-3"), offset: -480 }),
    ],
    ['"é😀"', tagged("string", "é😀")],
    ["$0", tagged("symbol", {})],
    ["'$0'", tagged("symbol", "$0")],
    [
      '$ion_symbol_table::{imports:[{name:"t",version:1,max_id:3}]} $12',
      tagged("symbol", { table: "t", position: 3 }),
    ],
    ["{{+/8=}}", tagged("blob", "+/8=")],
    ['{{""}}', tagged("clob", "")],
    [
      "a::$0::([] 1)",
      { ...tagged("sexp", [tagged("list", []), tagged("int", "1")]), annotations: ["a", {}] },
    ],
    ["2007-02-23T12:14:33.0Z", tagged("timestamp", { ...time, fraction: dec("-0", "-1") })],
    [
      "{a:[],a:1}",
      tagged("struct", [
        ["a", tagged("list", [])],
        ["a", tagged("int", "1")],
      ]),
    ],
  ])("decodes %s", (text, value) => {
    expect(difference(load(text), decode(value))).toEqual([]);
  });

  it.each([
    ["2007-03-03", tagged("timestamp", { ...date, day: 31 })],
    ["2007-02-23", tagged("timestamp", { ...date, offset: 0 })],
    ["2007-02-23T12:14:33Z", tagged("timestamp", { ...time, fraction: dec("0", "0") })],
    ["2007-02-23T12:14:33.1Z", tagged("timestamp", { ...time, fraction: dec("-1", "-1") })],
    ["2007-02-23T12:14:33.1Z", tagged("timestamp", { ...time, fraction: dec("1", "99999999999") })],
    ['"\\ufffd"', tagged("string", "\ud800")],
    ["$0", tagged("symbol", { table: "t", position: 0 })],
  ])("does not repair a wrong answer into %s", (text, value) => {
    expect(difference(load(text), decode(value))).not.toEqual([]);
  });

  it.each([
    [1],
    [tagged("integer", "1")],
    [tagged("null", 0)],
    [tagged("bool", "true")],
    ...[1, "", " 1", "+1", "1.0", "0x1", "1e3", "1\n", "-0"].map((value) => [tagged("int", value)]),
    ...[1, "3ff", "3ff000000000000g"].map((value) => [tagged("float", value)]),
    [tagged("decimal", { coefficient: "1", exponent: 0 })],
    [tagged("decimal", { ...dec("1", "0"), negative: true })],
    [tagged("timestamp", {})],
    [tagged("timestamp", { year: 2007, day: 1 })],
    [tagged("timestamp", { ...date, hour: 0 })],
    [tagged("timestamp", { ...time, second: 33.5 })],
    [tagged("timestamp", { ...time, second: undefined, fraction: dec("1", "-1") })],
    [tagged("timestamp", { ...time, nanos: 5 })],
    ...[0, [], { text: "a" }, { table: "t" }, { position: 1 }].map((value) => [tagged("symbol", value)]),
    ...["AA", "AB==", "-_8=", "AA==\n", "!!!!"].map((value) => [tagged("blob", value)]),
    [tagged("list", {})],
    [tagged("struct", { a: tagged("null", null) })],
    [tagged("struct", [["a", tagged("null", null), 1]])],
    [{ ...tagged("null", null), annotation: ["a"] }],
    [{ ...tagged("null", null), annotations: [null] }],
  ])("gives error for %j, which the schema refuses too", (value) => {
    expect(answerTo(value)).toMatchObject({
      status: "error",
      message: expect.stringContaining("at values[0]"),
    });
    expect(fitsSchema(reply(value))).toBe(false);
  });

  it("says where the malformed value is", () => {
    const value = tagged("list", [tagged("list", []), tagged("struct", [["a", tagged("bool", 1)]])]);
    expect(answerTo(value)).toMatchObject({ message: expect.stringContaining("at values[0][1][0], a bool") });
  });
});

describe("replies", () => {
  it.each([
    ["read", '{"id":1,"rejected":"no","took":3}\r', { status: "rejected", message: "no" }],
    ["read", '{"id":1,"error":"oh"}', { status: "error", message: "oh", cause: "error-reply" }],
    ["rewrite", '{"id":1,"document":"MQ=="}', { status: "ok", document: Uint8Array.of(0x31) }],
    ["compare", '{"id":1,"equal":false}', { status: "ok", equal: false }],
  ] as const)("reads %s %s", (op, line, answer) => {
    expect(parseReply(line, { id: 1, op })).toEqual({ answer, addressed: true });
  });

  it.each([
    ['{"id":1}', true],
    ['{"id":1,"equal":true}', true],
    ['{"id":1,"values":null}', true],
    ['{"id":1,"rejected":true}', true],
    ['{"id":1,"values":[],"rejected":"no"}', true],
    ['{"id":2,"rejected":"no"}', false],
    ['{"id":"1","rejected":"no"}', false],
    ["null", false],
    [Buffer.from('{"id":1,"rejected":"\xff"}', "latin1"), false],
  ])("gives error for %s", (line, addressed) => {
    expect(parseReply(line, READ)).toMatchObject({ answer: { status: "error" }, addressed });
  });

  it("accepts a value exactly when the schema does", () => {
    const scalar = fc.constantFrom(null, true, 1, 1.5, "1", "-0", "AA==", "0000000000000000", "a");
    const fields = ["year", "month", "day", "hour", "minute", "table", "position", "coefficient", "exponent"];
    const { value } = fc.letrec((tie) => ({
      value: fc.record({
        type: fc.constantFrom(..."null bool int float decimal timestamp symbol blob list struct".split(" ")),
        value: fc.oneof(
          scalar,
          fc.dictionary(fc.constantFrom(...fields), fc.constantFrom(1, "1"), { maxKeys: 3 }),
          fc.array(fc.oneof(tie("value"), fc.tuple(scalar, tie("value"))), { maxLength: 1 }),
        ),
      }),
    }));
    const agrees = (json: unknown) => (answerTo(json).status === "ok") === fitsSchema(reply(json));
    fc.assert(fc.property(value, agrees), { seed: 1, numRuns: 5000 });
  });
});

describe("limits", () => {
  const nested = (depth: number, open: string, close: string) => {
    const leaf = JSON.stringify(tagged("timestamp", { ...time, fraction: dec("1", "-1") }));
    return `{"id":1,"values":[${open.repeat(depth)}${leaf}${close.repeat(depth)}]}`;
  };

  it.each([
    ['{"type":"list","value":[', "]}"],
    ['{"type":"struct","value":[["[\\"[",', "]]}"],
  ])("bounds the nesting of %s", (open, close) => {
    const refusal = {
      status: "error",
      cause: "bad-reply",
      message: expect.stringContaining("--max-reply-depth"),
    };
    expect(parseReply(nested(1000, open, close), READ).answer.status).toBe("ok");
    expect(parseReply(nested(1001, open, close), READ).answer).toEqual(refusal);
    expect(parseReply(nested(100_000, open, close), READ).answer).toEqual(refusal);
    const raised = { maxReplyDepth: 100_000, maxReplyDigits: 10 };
    expect(parseReply(nested(100_000, open, close), READ, raised).answer.status).toBe("ok");
  });

  it("bounds the places of a fraction", () => {
    const value = tagged("timestamp", { ...time, fraction: dec("1", "-99999999999") });
    expect(parseReply(JSON.stringify({ id: 1, values: [value] }), { id: 1, op: "read" }).answer).toEqual({
      status: "error",
      cause: "bad-reply",
      message: expect.stringMatching(/more than 100000 places.*--max-reply-digits/),
    });
  });

  it("bounds the digits of a number", () => {
    expect(answerTo(tagged("int", `-${"9".repeat(100_000)}`)).status).toBe("ok");
    expect(answerTo(tagged("decimal", dec("1", "9".repeat(100_001))))).toMatchObject({
      message: expect.stringContaining("--max-reply-digits"),
    });
  });
});
