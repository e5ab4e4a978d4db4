import { describe, expect, it } from "vitest";
import { ion, load, serialize, toText } from "../../../codec/index.js";
import { runSuite } from "../../index.js";
import { deepRun, faulty, suiteOf } from "./testing/deep-run.js";

const wrote = (document) => ({ status: "ok", document: Buffer.from(document) });
const asText = ({ values }) => values.map((value) => toText(value)).join(" ");

/** One writer, `w`, that answers as `miswrite` does unless that gives nothing. */
const writerThat =
  (miswrite, offer = {}) =>
  () => ({
    capabilities: { readers: [], trees: [], writers: [{ name: "w", encoding: "text", ...offer }] },
    write: (request) => miswrite(request) || wrote(asText(request)),
  });

describe("a declared writer", () => {
  it.each([
    ["another value", {}, () => wrote("name"), "wrong-value wrong-symbol"],
    ["invalid Ion", {}, () => wrote("["), "wrong-value invalid-output"],
    ["the other encoding", { encoding: "binary" }, () => false, "wrong-value wrong-encoding"],
    ["the other version", { ionVersion: "1.1" }, () => false, "wrong-value wrong-version"],
    ["bytes beyond ASCII", { ascii: true }, () => wrote("'é'"), "wrong-value not-ascii"],
    ["what is not JSON", { encoding: "json" }, () => wrote("é"), "wrong-value invalid-json"],
    ["nothing", {}, () => ({ status: "rejected", message: "no" }), "rejects-valid write-refused"],
    [
      "a symbol's second ID",
      {},
      () => wrote('$ion_symbol_table::{symbols:["é","é"]} $11'),
      "wrong-value higher-symbol-id",
    ],
    [
      "no table after a flush",
      { flushes: true },
      (request) => request.flushAfter && wrote("$10"),
      "wrong-value invalid-output",
    ],
    [
      "its first document again",
      { reuses: true },
      (request) => request.earlier && wrote(`${asText({ values: request.earlier })} ${asText(request)}`),
      "wrong-value extra-value",
    ],
  ])("fails for writing %s", async (_, offer, miswrite, expected) => {
    expect((await deepRun(["'é'"], writerThat(miswrite, offer))).summary).toEqual([`[write w] ${expected}`]);
  });

  it("passes with all its features, and with JSON", async () => {
    const sound = writerThat(() => false, { imports: true, flushes: true, reuses: true });
    for (const fault of [sound, writerThat(() => wrote('"a"'), { encoding: "json" })])
      expect((await deepRun(["a"], fault)).cases.find(({ via }) => via?.writer).verdict).toBe("pass");
  });

  it("fails for numbering its imports wrongly", async () => {
    const shifted = ({ values, imports }) =>
      imports &&
      wrote(
        String(
          Buffer.from(
            serialize(values, {
              symbols: "ids",
              imports: imports.map((table) => ({ ...table, symbols: table.symbols.toReversed() })),
            }),
          ),
        ),
      );
    expect(
      (await deepRun(["a"], writerThat(shifted, { imports: true }))).failures.map(
        ({ checks }) => checks[0].request,
      ),
    ).toEqual([expect.stringContaining("imports first_shared")]);
  });

  it("is judged on the values that it can hold", async () => {
    const native = ({ values }) =>
      values.some(({ type }) => type === "sexp")
        ? { status: "unsupported", message: "no sexp" }
        : values[0].type === "decimal" && wrote("1.5e0");
    const { summary, failures } = await deepRun(["() 1.50 2"], writerThat(native));
    expect(summary).toEqual(["[write w] wrong-value wrong-type"]);
    expect(failures[0].checks[0].input.text).toBe("1.50");
  });

  it("gets each distinct value once", async () => {
    const sent = [];
    await deepRun(
      ["1 2 0x1", "2 3", "0b11"],
      writerThat((request) => void sent.push(asText(request))),
    );
    expect(sent.sort()).toEqual(["1 2", "3"]);
  });
});

describe("a write case", () => {
  const rewrites = async (fault) => {
    const { runs } = await runSuite({ paths: [suiteOf("$ion_1_1 1")], implementation: faulty(fault) });
    const { verdict, ionVersion, reason } = runs[0].cases[1];
    return [verdict, ionVersion, reason];
  };
  const writes10 = (writeVersions) => () => ({
    capabilities: { writeVersions },
    rewrite: (bytes, encoding) =>
      wrote(serialize(load(bytes), { format: encoding === "text" ? "compact" : encoding })),
  });

  it("is scored as the version that was written", async () => {
    expect(await rewrites(undefined)).toEqual(["pass", "1.1", undefined]);
    expect(await rewrites(writes10(undefined))).toEqual(["pass", "1.0", undefined]);
    expect(await rewrites(writes10(["1.0"]))).toEqual(["pass", "1.0", undefined]);
  });

  it("fails where a declared version is not written", async () => {
    expect(await rewrites(writes10(["1.0", "1.1"]))).toEqual([
      "fail",
      "1.1",
      "was asked for Ion 1.1, and wrote Ion 1.0",
    ]);
  });
});

describe("a tree", () => {
  const treeThat = (misedit) => (reference) => ({
    capabilities: { readers: [], writers: [] },
    edit(request) {
      const sound = reference.edit(request);
      return {
        ...sound,
        ...misedit(
          request.edits.map(({ edit }) => edit),
          sound,
          request,
        ),
      };
    },
  });

  it.each([
    ["prints another value", { text: Buffer.from("0") }, "wrong-type"],
    ["writes invalid binary", { binary: Buffer.from("e00100ea21", "hex") }, "invalid-output"],
    ["does not equal its like", { equal: false }, "tree-equality"],
    ["does not hash like it", { sameHash: false }, "tree-hash"],
    ["holds another value", { value: ion.int(0) }, "wrong-type"],
  ])("fails if it %s, with no edit left in the example", async (_, wrong, code) => {
    const { summary, failures } = await deepRun(
      ["{a:1}"],
      treeThat(() => wrong),
    );
    expect(summary).toEqual([`[edit values] wrong-value ${code}`]);
    expect(failures[0].checks[0].request).toBe("no edit");
  });

  it("fails if an edit to a copy reaches the original, with the shortest sequence", async () => {
    const shallow = (kinds, sound) =>
      kinds[0] === "copy" && { originals: sound.originals.with(0, sound.value) };
    const { failures } = await deepRun(["{a:[1], b:2}"], treeThat(shallow));
    expect(failures[0].checks[0].violations[0].code).toBe("original");
    expect(failures[0].checks[0].request).toMatch(/^copy; [^;]+$/);
  });

  it("meets every edit, and the same sequences in each run", async () => {
    const sequences = async () => {
      const seen = [];
      await deepRun(
        ["p::q::{a:[1,2], b:(), a:null}", "[{}, x::[3]]", "{k:{}}"],
        treeThat((_, __, { edits }) => void seen.push(JSON.stringify(edits))),
      );
      return seen.sort();
    };
    const seen = await sequences();
    expect(new Set(seen.flatMap((edits) => JSON.parse(edits).map(({ edit }) => edit))).size).toBe(13);
    expect(await sequences()).toEqual(seen);
  });
});

describe("equality", () => {
  const equalBy = (key) => () => ({
    capabilities: { readers: [], writers: [], trees: [] },
    compare: (left, right) => ({
      status: "ok",
      equal: key(load(left)[0], left) === key(load(right)[0], right),
    }),
  });
  const without =
    (pattern, replacement = "") =>
    (value) =>
      toText(value).replace(pattern, replacement);
  const narrowly = (field) => (item) =>
    item.type === "decimal" && item.value
      ? toText({
          ...item,
          value: { ...item.value, [field]: Number(BigInt.asIntN(32, BigInt(item.value[field]))) },
        })
      : toText(item);

  it.each([
    ["precision", "1.5", without(/0$/)],
    ["the sign of zero", "0e0", without(/^-/)],
    ["whether the offset is known", "2007-01-01T00:00Z", without("-00:00", "Z")],
    ["annotations", "1", without(/^a::/)],
    ["type", "[]", without("()", "[]")],
    ["the exponent, by 2^32", "5.", narrowly("exponent")],
    ["the coefficient, by 2^32", "5.", narrowly("magnitude")],
  ])("must see a difference in %s", async (aspect, text, key) => {
    const { failures } = await deepRun([text], equalBy(key));
    expect(failures.map(({ checks }) => checks[0].request)).toEqual([
      `compare values that differ in ${aspect}`,
    ]);
  });

  it("must not see the order of fields", async () => {
    const { failures } = await deepRun(
      ["{a:1,b:2}"],
      equalBy((value) => toText(value)),
    );
    expect(failures.map(({ checks }) => checks[0].request)).toEqual(["compare two spellings of one value"]);
  });

  it("if it is loose, need only see a difference in amount", async () => {
    const loosely = (key) => () => ({
      capabilities: { readers: [], writers: [], trees: [{ name: "values", edits: [], looseEquality: true }] },
      compareVia: (left, right) => ({ status: "ok", equal: key(load(left)[0]) === key(load(right)[0]) }),
    });
    expect((await deepRun(["1.5"], loosely(without(/^a::|0$/)))).summary).toEqual([]);
    expect((await deepRun(["5."], loosely(narrowly("exponent")))).summary).toEqual([
      "[equality values] wrong-value own-equality",
    ]);
  });
});
