import { beforeAll, describe, expect, it, vi } from "vitest";
import { prepareLibrary, type Launch } from "./index.js";
import { base64, converse, mayInstall, read } from "./testing/launch.js";

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const binary = (hex: string) => Buffer.from(`e00100ea${hex}`, "hex");
const int = (value: number | string) => ({ type: "int", value: String(value) });
const decode = (document: string) => Buffer.from(document, "base64");
const through = (reader: string, document: string | Buffer, more = {}) => ({
  op: "read",
  reader,
  document: base64(document),
  ...more,
});
const names = (offers: { name: string }[]) => offers.map(({ name }) => name);

describe.runIf(mayInstall("ion-python"))("amazon.ion", () => {
  const launches: Record<string, Launch> = {};
  const ask = (name: string, ...requests: object[]) => converse(launches[name]!, requests).replies;
  beforeAll(async () => {
    for (const name of ["ion-python", "ion-python-pure"]) launches[name] = await prepareLibrary(name);
  });

  describe.each(["ion-python", "ion-python-pure"])("as %s", (name) => {
    const text = "{a:[1,2.50,3e0,2001-02-03T04:05:06.000007Z,b,(null true)],c:{{YQ==}}}";

    it("gives the same values through every reader", () => {
      const { readers } = converse(launches[name]!).handshake.capabilities;
      const { values } = read(launches[name]!, text);
      const replies = ask(name, ...names(readers).map((reader) => through(reader, text, { chunks: [1, 3] })));
      expect(replies).toEqual(readers.map((_: unknown, id: number) => ({ id, values })));
    });

    it("writes the same values through every Ion writer", () => {
      const plain = text.replace("2001-02-03T04:05:06.000007Z", "2001-02-03T04:05-01:30");
      const { values } = read(launches[name]!, plain);
      const writers = names(converse(launches[name]!).handshake.capabilities.writers);
      const requests = writers.filter((w) => w !== "json").map((writer) => ({ op: "write", writer, values }));
      const written = ask(name, ...requests).map(({ document }) => ({ op: "read", document }));
      expect(ask(name, ...written)).toEqual(requests.map((_, id) => ({ id, values })));
    });

    it("says what native values cannot hold", () => {
      const values = [{ ...int(1), annotations: ["a"] }];
      expect(ask(name, { op: "write", writer: "native-text", values })[0]).toHaveProperty("unsupported");
    });

    it("edits a copy and leaves the original", () => {
      const edits = [{ edit: "copy" }, { edit: "move", path: ["a", 0], to: [], name: "a" }];
      const [before, after] = ["{a:[1]}", "{a:[],a:1}"];
      const request = {
        op: "edit",
        tree: "ion-py",
        document: base64(before),
        edits,
        expected: base64(after),
      };
      const [reply] = ask(name, request);
      expect([reply.value]).toEqual(read(launches[name]!, after).values);
      expect(reply.originals).toEqual(read(launches[name]!, before).values);
      expect(decode(reply.text).toString()).toBe(`$ion_1_0 ${after}`);
      expect(reply.equal).toBe(true);
    });

    it("leaves the library Python's ordinary depth of recursion", () => {
      expect(read(launches[name]!, "[".repeat(1000) + "]".repeat(1000)).rejected).toMatch(/recursion/);
    });
  });

  it("gives the catalog only to a document that names one of its tables", () => {
    const catalog = [{ name: "t", version: 1, symbols: ["x"] }];
    const importing = (table: string) => `$ion_symbol_table::{imports:[{name:"${table}"}]} $10`;
    const load = (document: string | Buffer) => read(launches["ion-python"]!, document, catalog);
    expect(load(importing("t")).values).toEqual([{ type: "symbol", value: "x" }]);
    expect(load(binary("e98183d686b4d3848174710a")).values).toEqual([{ type: "symbol", value: "x" }]);
    // Only the C extension has these codes.
    expect(load(importing("u")).rejected).toContain("IERR_");
  });

  it("does not take a ValueError for a refusal", () => {
    expect(read(launches["ion-python-pure"]!, "2001-02-30").error).toMatch(/^ValueError/);
  });

  it("says what a value model documents that it loses", () => {
    const replies = ask("ion-python", through("std-dict", "[{a:1,a:2}]"), through("symbol-as-text", "$0"));
    expect(replies.map((reply) => "unsupported" in reply)).toEqual([true, true]);
  });

  it("walks without reading what it passes over", () => {
    const [example, badString] = ask(
      "ion-python-pure",
      through("events", "[1, [2], 3, 4] 5", { walk: "rrsos" }),
      through("events", binary("81ff2107"), { walk: "sr" }),
    );
    expect(example.values).toEqual([{ type: "list", value: [int(1), { type: "list" }] }, { type: "int" }]);
    expect(badString.values).toEqual([{ type: "string" }, int(7)]);
  });

  it("adds no limit of its own on digits or depth", () => {
    let deep: object = int(1);
    for (let depth = 0; depth < 1000; depth++) deep = { type: "struct", value: [["a", deep]] };
    // These are the two paths on which the library has none.
    for (const [writer, value] of [
      ["events-text", deep],
      ["events-binary", int("7".repeat(5000))],
    ]) {
      const [{ document }] = ask("ion-python-pure", { op: "write", writer, values: [value] });
      const [{ values }] = ask("ion-python-pure", through("events", decode(document)));
      expect(JSON.stringify(values)).toBe(JSON.stringify([value]));
    }
  });
});
