import { beforeAll, describe, expect, it, vi } from "vitest";
import { prepareLibrary, type Launch } from "./index.js";
import { base64, converse, mayInstall, read } from "./testing/launch.js";

vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 });

const binary = (hex: string) => Buffer.from(`e00100ea${hex}`, "hex");
const int = (value: number) => ({ type: "int", value: String(value) });
const ask = (launch: Launch, request: object) => converse(launch, [request]).replies[0];
const capabilities = (launch: Launch) => converse(launch).handshake.capabilities;

const EVERY_TYPE = String.raw`a::b::{c:[null,null.int,true,-7,18446744073709551617,1.5e0,1e-1,-0.0,-1.50],
  c:(d "e\u2028" {{AQI=}} {{"f"}}),g:[2001T,2001-02-03T04:05:06Z,2001-02-03T04:05:06.070-08:00,2001-02-03T04:05:00.01-08:30]}`;
const NATIVE = 'a::{b:[null,true,-7,18446744073709551617,1.5e0,1.50,"c",{{AQI=}},2001-02-03T04:05:06.070Z]}';

describe.runIf(mayInstall("ion-js"))("the adapter of ion-js", () => {
  let launch: Launch;
  beforeAll(async () => void (launch = await prepareLibrary("ion-js")));

  it("gives the same values through every reader", () => {
    const { values } = read(launch, EVERY_TYPE);
    const requests = capabilities(launch).readers.map(({ name }) => ({
      op: "read",
      reader: name,
      document: base64(EVERY_TYPE),
    }));
    expect(values).toHaveLength(1);
    expect(converse(launch, requests).replies).toEqual(requests.map((_, id) => ({ id, values })));
  });

  it("gives every writer the values that it was sent", () => {
    const [all, native] = [EVERY_TYPE, NATIVE].map((text) => read(launch, text).values);
    const requests = capabilities(launch)
      .writers.filter(({ encoding }) => encoding !== "json")
      .map(({ name }) => ({ op: "write", writer: name, values: name === "native" ? native : all }));
    const reads = converse(launch, requests).replies.map(({ document }) => ({ op: "read", document }));
    expect(converse(launch, reads).replies).toEqual(requests.map(({ values }, id) => ({ id, values })));
  });

  it("follows a walk, and does not read what it passes over", () => {
    const walk = (document: string | Buffer, letters: string) =>
      ask(launch, { op: "read", reader: "cursor", walk: letters, document: base64(document) });
    expect(walk("[1, [2], 3, 4] 5", "rrsos").values).toEqual([
      { type: "list", value: [int(1), { type: "list" }] },
      { type: "int" },
    ]);
    expect(walk(binary("81ff2107"), "r")).toHaveProperty("rejected");
    expect(walk(binary("81ff2107"), "sr").values).toEqual([{ type: "string" }, int(7)]);
  });

  it("edits a tree", () => {
    const edits = [
      { edit: "add-element", path: ["a"], index: 0, value: base64("0") },
      { edit: "move", path: ["b"], to: ["a"] },
      { edit: "replace-field", path: [], name: "c", value: base64("4") },
    ];
    const expected = "{a:[0,1,2],c:4}";
    const request = { op: "edit", tree: "dom", document: base64("{a:[1],b:2,c:3}"), edits };
    expect(ask(launch, { ...request, expected: base64(expected) })).toMatchObject({
      value: read(launch, expected).values[0],
      text: base64(expected),
      equal: true,
    });
  });

  it("replies with values that are too deep for JSON.stringify", () => {
    let [value] = read(launch, `${"{a:".repeat(3000)}7${"}".repeat(3000)}`).values;
    let depth = 0;
    for (; value.type === "struct"; depth++) [[, value]] = value.value;
    expect([depth, value]).toEqual([3000, int(7)]);
  });

  it("sends half a surrogate pair as bytes", () => {
    expect(read(launch, binary("8461eda080")).values[0].value).toEqual({ bytes: "Ye2ggA==" });
  });

  it("counts invalid UTF-8 as refused at any length, and a missing feature as no refusal", () => {
    expect(read(launch, Buffer.from(`"${"a".repeat(600)}\xff"`, "latin1"))).toHaveProperty("rejected");
    expect(read(launch, "$0::1")).toHaveProperty("error");
  });

  it("declares and calls only what an old release offers", async () => {
    const old = await prepareLibrary("ion-js@4.0.0");
    expect(capabilities(old)).toMatchObject({ catalog: false, equality: false });
    expect(capabilities(old).trees[0].edits).not.toContain("remove-field");
    const { values } = read(launch, NATIVE);
    expect(read(old, NATIVE).values).toEqual(values);
    const { document } = ask(old, { op: "write", writer: "pretty", values });
    expect(read(launch, Buffer.from(document, "base64")).values).toEqual(values);
  });
});
