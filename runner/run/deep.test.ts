import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ion, serialize } from "../../codec/index.js";
import { exitStatus, isFailure, mergeResults, parseResults, renderJson } from "../../reports/index.js";
import { deepRun, faulty, suiteOf } from "../evaluate/derived/testing/deep-run.js";
import { runSuite } from "../index.js";
import { loadSuite } from "../suite/load-suite.js";
import { cli } from "../testing/needs.js";
import { folderWith } from "../testing/scratch.js";
import { runInterop } from "./run-interop.js";

const TEXTS = ["1", "[a]", "{b:2.5}", "![1 2]"];
const ids = ({ cases }) => cases.map(({ id }) => id);
const brokenCursor = (reference) => ({
  readVia: (bytes, plan) =>
    plan.reader === "cursor" ? { status: "error", message: "boom" } : reference.readVia(bytes, plan),
});

describe("a deep run", () => {
  it("runs one derived case by its ID", async () => {
    const id = "iontestdata/good/1.ion [read cursor]";
    const { cases, results } = await deepRun(TEXTS, brokenCursor, { filter: [id] });
    expect(cases.map(({ id, verdict }) => [id, verdict])).toEqual([[id, "error"]]);
    expect(Object.keys(results.details)).toEqual(["iontestdata/good/1.ion"]);
  });

  it("splits into shards that join to the whole", async () => {
    const shards = await Promise.all(
      ["1/3", "2/3", "3/3"].map((shard) => deepRun(TEXTS, undefined, { shard })),
    );
    const merged = mergeResults(shards.map(({ results }) => parseResults(renderJson(results))));
    expect(ids(merged.runs[0])).toEqual(ids(await deepRun(TEXTS)));
  });

  it("names the entry points when --via names none of them", async () => {
    await expect(deepRun(TEXTS, undefined, { via: ["cursr"] })).rejects.toThrow(
      /"cursr".*it declares load, cursor/,
    );
  });

  it("shares a baseline with the plain run", async () => {
    const baseline = join(folderWith({}), "known.txt");
    writeFileSync(baseline, "* [read cursor]  # [crash] broken\n");
    const options = { paths: [suiteOf(...TEXTS)], baseline, implementation: faulty(brokenCursor) };
    expect(exitStatus(await runSuite({ ...options, deep: true, maxSize: 0 }))).toBe(0);
    const plain = await runSuite(options);
    expect(exitStatus(plain)).toBe(0);
    expect(plain.runs[0].deepOffers.readers).toContain("cursor");
  });

  it("shows a derived case, and requests that an adapter answers", () => {
    const root = suiteOf(...TEXTS);
    const adapter = ["--adapter", "node examples/adapter.mjs"];
    const query = ["show", "iontestdata/good/1.ion [read cursor walk]", root, ...adapter];
    expect(cli(query).stdout).toMatch(/example 1.0.0: pass[^]*"walk":"srr"/);
    const requests = cli([...query, "--request"])
      .stdout.trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(requests.map(({ op, walk }) => walk ?? op).slice(0, 3)).toEqual(["hello", "read", "srr"]);
    expect(cli(["run", root, "--deep", "--max-size", "0", "--strict", ...adapter]).status).toBe(0);
  });

  it("saves a large document of any size", () => {
    const { stdout, status } = cli(["show", "sizes/length/string/bare/text: 5001", "--out", folderWith({})]);
    expect(status).toBe(0);
    expect(cli(["dump", /saved: (.*)/.exec(stdout)[1]]).stdout).toMatch(/^"(\\.|[^"\\]){5001}"$/m);
  });
});

describe("interop", () => {
  const party = (name, fault = () => ({})) =>
    faulty((reference) => ({
      name,
      version: "1",
      capabilities: { writers: [{ name: "serialize", encoding: "text" }] },
      ...fault(reference),
    }));
  const trips = async (...parties) => {
    const { runs } = await runInterop(await loadSuite({ paths: [suiteOf("1 2.5 0x10")] }), parties, {});
    return runs.map(({ cases }) =>
      cases.map(({ via, verdict, blame, checks }) =>
        [
          via.from,
          via.writer,
          verdict,
          blame,
          checks.filter(isFailure).map(({ input }) => input.text?.trim()),
        ]
          .flat()
          .filter(Boolean)
          .join(" "),
      ),
    );
  };

  it("puts each case in the reader's run", async () => {
    expect(await trips(party("a"), party("b"))).toEqual([["b 1 serialize pass"], ["a 1 serialize pass"]]);
  });

  it("blames a writer whose bytes the reference reads otherwise", async () => {
    const rounds = () => ({
      write: ({ values }) => ({
        status: "ok",
        document: serialize(values.map((value) => (value.type === "decimal" ? ion.int(2) : value))),
      }),
    });
    expect(await trips(party("a", rounds), party("b"))).toEqual([
      ["b 1 serialize pass"],
      ["a 1 serialize fail writer 2"],
    ]);
  });

  it("blames a reader of sound bytes", async () => {
    const picky = (reference) => ({
      read: (bytes) =>
        String(Buffer.from(bytes)).trim() === "16"
          ? { status: "rejected", message: "no" }
          : reference.read(bytes),
    });
    expect(await trips(party("a", picky), party("b"))).toEqual([
      ["b 1 serialize fail reader 16"],
      ["a 1 serialize pass"],
    ]);
  });

  it("falls back on rewriting for an adapter that declares no writer", async () => {
    const [, read] = await trips(
      party("a", () => ({ capabilities: { writers: [] } })),
      party("b"),
    );
    expect(read).toEqual(["a 1 rewrite-text pass", "a 1 rewrite-binary pass"]);
  });
});
