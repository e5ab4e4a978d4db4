import { describe, expect, it } from "vitest";
import { childrenOf, ion, load, toText } from "../../../codec/index.js";
import { deepRun } from "./testing/deep-run.js";
import { walksOver } from "./walks.js";

const REJECTED = { status: "rejected", message: "no" };
const CRASHED = { status: "error", message: "boom" };
const hex = (digits) => Buffer.from(`e00100ea${digits}`, "hex");

/** One reader, `stream`, that answers as `misread` does unless that gives nothing. */
const streamThat =
  (misread, offer = {}) =>
  (reference) => ({
    capabilities: {
      readers: [{ name: "stream", chunks: true, walks: true, ...offer }],
      writers: [],
      trees: [],
    },
    async readVia(document, plan) {
      const sound = await reference.readVia(document, { ...plan, reader: "chunk-cursor" });
      return misread({ text: String(Buffer.from(document)), sound, ...plan }) || sound;
    },
  });

describe("a declared reader", () => {
  it("has a case for each way to read, which names its base", async () => {
    const { cases, failures } = await deepRun(
      ["[1, a]"],
      streamThat(() => false),
      { via: ["stream"] },
    );
    expect(failures).toEqual([]);
    expect(
      cases.map(({ id, verdict, via, base }) => [
        id.replace("iontestdata/good/", ""),
        verdict,
        via,
        base !== undefined,
      ]),
    ).toEqual([
      ["0.ion", "pass", undefined, false],
      ["0.ion [read stream]", "pass", { reader: "stream" }, true],
      ["0.ion [read stream chunks]", "pass", { reader: "stream", chunks: true }, true],
      ["0.ion [read stream cut]", "pass", { reader: "stream", cut: true }, true],
      ["0.ion [read stream walk]", "pass", { reader: "stream", walk: true }, true],
      ["0.ion [write]", "pass", undefined, false],
    ]);
  });

  it("fails once for a wrong value, and not again in chunks and walks", async () => {
    const { summary } = await deepRun(
      ["1"],
      streamThat(() => ({ status: "ok", values: [ion.int(2)] })),
    );
    expect(summary).toEqual(["[read stream] wrong-value wrong-int"]);
  });

  it("must refuse what is invalid", async () => {
    const { summary } = await deepRun(
      ["![1 2]"],
      streamThat(() => ({ status: "ok", values: [] })),
    );
    expect(summary).toEqual(["[read stream] accepts-invalid accepted"]);
  });

  it("is not judged where the base fails", async () => {
    const { cases, summary } = await deepRun(["1"], () => ({ read: () => REJECTED, readVia: () => CRASHED }));
    expect(summary).toEqual(["iontestdata/good/0.ion rejects-valid rejected"]);
    expect(new Set(cases.filter(({ via }) => via).map(({ verdict }) => verdict))).toEqual(new Set(["skip"]));
  });

  it("is skipped for `unsupported`, which never satisfies an invalid document", async () => {
    const { cases } = await deepRun(
      ["![1 2]"],
      streamThat(() => ({ status: "unsupported", message: "not text" })),
    );
    expect(cases.filter(({ via }) => via).map(({ verdict, reason }) => `${verdict} ${reason}`)).toEqual(
      Array(3).fill("skip unsupported: not text"),
    );
  });

  it("gets no encoding that it leaves out", async () => {
    const { cases } = await deepRun(
      [hex("2107")],
      streamThat(() => CRASHED, { encodings: ["text"] }),
    );
    expect(cases.filter(({ via }) => via?.reader)).toEqual([]);
  });
});

describe("chunks", () => {
  it("find a reader that takes a short read for the end", async () => {
    const { summary, failures } = await deepRun(
      ['"abc"'],
      streamThat(({ chunks, walk }) => chunks?.[0] === 1 && !walk && REJECTED),
    );
    expect(summary).toEqual(["[read stream chunks] rejects-valid rejected"]);
    expect(failures[0].checks[0].request).toBe("chunks 1");
  });

  it("find a stream that ends quietly inside a value", async () => {
    const quiet = ({ sound, chunks }) =>
      chunks && sound.status === "rejected" && { status: "ok", values: [] };
    const { summary, failures } = await deepRun([hex("826162")], streamThat(quiet));
    expect(summary).toEqual(["[read stream cut] accepts-invalid accepted"]);
    expect(failures[0].checks[0].input.hex).toBe("E0 01 00 EA 82 61");
  });

  it("leave to the plain reader a cut that it lets through", async () => {
    const lenient = (reference) => ({
      read: (bytes) =>
        reference.read(bytes).status === "ok" ? reference.read(bytes) : { status: "ok", values: [] },
      readVia: async (bytes, plan) =>
        reference.read(bytes).status === "ok" ? reference.readVia(bytes, plan) : { status: "ok", values: [] },
    });
    expect((await deepRun(["[1, 2]"], lenient)).summary).toEqual(["[cut] accepts-invalid accepted"]);
  });
});

describe("walks", () => {
  it("step out at each depth and position, and say what must be seen", () => {
    const seen = Object.fromEntries(
      walksOver(load("[1,[2,3],4]"), load("7"), false).map(({ letters, seen }) => [
        letters,
        seen.map((value) => toText(value)).join(" "),
      ]),
    );
    expect(seen).toMatchObject({
      sr: "'passed over'::null.list 7",
      ror: "[] 7",
      rror: "[1] 7",
      rrrrror: "[1,[2,3]] 7",
      rrrorr: "[1,[],4] 7",
      rrrrorr: "[1,[2],4] 7",
      rrsrr: "[1,'passed over'::null.list,4] 7",
    });
  });

  it("find a skip that goes wrong only in a stream", async () => {
    const { summary, failures } = await deepRun(
      [hex("826162")],
      streamThat(({ walk, chunks }) => walk?.includes("s") && chunks && REJECTED),
    );
    expect(summary).toEqual(["[read stream walk] rejects-valid rejected"]);
    expect(failures[0].checks[0].request).toBe("chunks 1; walk srr");
  });

  it("find a symbol table that is missed after stepping out", async () => {
    const missed = ({ walk, sound }) =>
      walk?.includes("o") && {
        status: "ok",
        values: sound.values.map((value) => (value.type === "symbol" ? ion.symbol("stale") : value)),
      };
    expect((await deepRun(["{a:[1]}"], streamThat(missed))).summary).toEqual([
      "[read stream walk] wrong-value wrong-symbol",
    ]);
  });

  it("find a container that is not left when asked", async () => {
    const stays = ({ walk, sound }) =>
      walk?.includes("o") &&
      childrenOf(sound.values[0]).length === 1 && {
        status: "ok",
        values: sound.values.with(0, load("[1,2]")[0]),
      };
    expect((await deepRun(["[1,2]"], streamThat(stays))).summary).toEqual([
      "[read stream walk] wrong-value extra-value",
    ]);
  });

  it("may miss a mistake, but may not crash on it", async () => {
    expect(
      (
        await deepRun(
          ["![1 2]"],
          streamThat(({ walk }) => walk && { status: "ok", values: [] }),
        )
      ).summary,
    ).toEqual([]);
    expect(
      (
        await deepRun(
          ["![1 2]"],
          streamThat(({ walk }) => walk && CRASHED),
        )
      ).summary,
    ).toEqual(["[read stream walk] crash crashed"]);
  });
});

it("hints at local time for a timestamp that is wrong by its offset", async () => {
  const reads = (text) => () => ({ read: () => ({ status: "ok", values: load(text) }) });
  const hint = async (text) =>
    (await deepRun(["2007-02-23T12:14-08:00"], reads(text))).failures[0].checks[0].hint;
  expect(await hint("2007-02-23T20:14-08:00")).toMatch(/local time.*UTC/);
  expect(await hint("2007-02-23T04:14-08:00")).toMatch(/local time.*UTC/);
  expect(await hint("2007-02-23T12:15-08:00")).toBeUndefined();
});
