import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { equivalent, ion, load } from "../../../codec/index.js";
import { packagePath } from "../../system/package-root.js";
import { passedOver } from "../interface/passed-over.js";
import { encodeValues } from "./encode-values.js";
import { parseGreeting } from "./handshake.js";
import { parseReply } from "./reply.js";
import { MESSAGES, requestLine } from "./requests.js";

const isValid = new Ajv2020({ strict: false }).compile(
  JSON.parse(readFileSync(packagePath("schemas/adapter-protocol.schema.json"), "utf8")),
);
const answerTo = (op, fields) => parseReply(JSON.stringify({ id: 1, ...fields }), { id: 1, op }).answer;
const greet = (fields) => parseGreeting(JSON.stringify({ protocol: 1, name: "n", version: "1", ...fields }));
const VALUES = load(
  'null.int true -18446744073709551617 nan -0e0 -0.00 2007T 2007-02-23T12:14-00:00 2007-02-23T12:14:33.0790-08:00 a::$0::"\\0é" {{AQ==}} {{"c"}} {a:[(b)],a:$0}',
);

describe("the handshake", () => {
  it.each([
    [{ capabilities: { ionversions: ["1.1"] } }, 'did you mean "ionVersions"?'],
    [{ capabilities: { write: ["text"] } }, 'did you mean "writes"?'],
    [{ capabilities: { readers: [{ name: "a", walk: true }] } }, 'did you mean "walks"?'],
    [{ capabilities: { telepathy: true } }, "the known ones are ionVersions"],
    [{ equality: true }, '"equality" belongs inside "capabilities"'],
    [{ capabilites: {} }, 'did you mean "capabilities"?'],
  ])("warns of %j", (fields, advice) => {
    expect(greet(fields).warnings).toEqual([
      { code: "unknown-capability", message: expect.stringContaining(advice) },
    ]);
  });

  it("refuses a name that would not do in a case ID", () => {
    expect(() => greet({ capabilities: { readers: [{ name: "a*" }] } })).toThrow(/letters, digits/);
    expect(() => greet({ capabilities: { readers: [{ name: "a" }, { name: "a" }] } })).toThrow(/"a" twice/);
  });
});

describe("a reply", () => {
  it("may carry text that is not UTF-8, which equals no valid text", () => {
    const read = (hex) =>
      answerTo("read", {
        values: [{ type: "string", value: { bytes: Buffer.from(hex, "hex").toString("base64") } }],
      }).values[0].value;
    expect(read("61c3a9")).toBe("aé");
    expect(read("61ffc3a9eda080")).toBe("a\udcffé\udced\udca0\udc80");
  });

  it("may leave out a value only in a walk", () => {
    expect(answerTo("walk", { values: [{ type: "int" }] }).values).toEqual([passedOver("int")]);
    expect(answerTo("read-via", { values: [{ type: "int" }] }).cause).toBe("bad-reply");
  });

  it("may decline only a deep request", () => {
    expect(answerTo("write", { unsupported: "why" })).toEqual({ status: "unsupported", message: "why" });
    expect(answerTo("read", { unsupported: "why" }).cause).toBe("bad-reply");
  });

  it("of `error` is told from a crash", () => {
    expect(answerTo("read", { error: "null pointer" })).toEqual({
      status: "error",
      message: "null pointer",
      cause: "error-reply",
    });
  });
});

describe("a request", () => {
  it("carries values in the form of a reply, at any depth", () => {
    const deep = Array.from({ length: 999 }).reduce((inner) => ion.struct(["a", inner]), ion.list());
    const { values } = parseReply(`{"id":1,"values":${encodeValues([...VALUES, deep])}}`, {
      id: 1,
      op: "read",
    }).answer;
    expect(equivalent(values, [...VALUES, deep])).toBe(true);
  });

  it("keeps to the schema", () => {
    const bytes = Buffer.from("{}");
    const messages = [
      MESSAGES.readVia(bytes, { reader: "stream", chunks: [1], walk: "rso" }),
      MESSAGES.rewrite(bytes, "text", "1.0"),
      MESSAGES.compareVia(bytes, bytes, "dom"),
      MESSAGES.write({
        writer: "w",
        values: VALUES,
        earlier: VALUES,
        flushAfter: [0],
        imports: [{ name: "t", version: 1, symbols: ["a"] }],
      }),
      MESSAGES.edit({
        tree: "dom",
        document: bytes,
        expected: bytes,
        edits: [{ edit: "add-field", path: [0, "a"], name: "b", value: bytes }],
      }),
    ];
    for (const message of messages)
      expect(isValid(JSON.parse(requestLine(1, message))), message.op).toBe(true);
    expect(isValid({ id: 1, op: "write", writer: "a b", values: 1 })).toBe(false);
  });
});
