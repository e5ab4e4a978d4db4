import { describe, expect, it } from "vitest";
import { ion, load, mapTokens, serialize, SYMBOL_ZERO } from "../../codec/index.js";
import { firstLeaf } from "../../reports/internal.js";
import { connectReference, type Implementation, runSuite } from "../index.js";
import { folderWith } from "../testing/scratch.js";

type Fault = (
  reference: Implementation,
) => Partial<Omit<Implementation, "capabilities">> & { capabilities?: object };

async function resultOf(
  content: string | Record<string, string | Uint8Array>,
  fault: Fault = () => ({}),
  options = {},
  kind = "read",
) {
  const root = folderWith(typeof content === "string" ? { "conformance/t.ion": content } : content);
  const implementation = (catalog) => {
    const reference = connectReference(catalog, options.limits);
    const changes = fault(reference);
    return {
      ...reference,
      name: "faulty",
      ...changes,
      capabilities: { ...reference.capabilities, ...changes.capabilities },
    };
  };
  const { runs } = await runSuite({ paths: [root], implementation, ...options });
  return runs[0].cases.find((result) => (result.kind === "write") === (kind === "write"))!;
}

/** The verdict, and the code of the first violation or the reason for the skip. */
async function judge(...args: Parameters<typeof resultOf>) {
  const { verdict, reason, checks } = await resultOf(...args);
  const violations = checks.find((check) => check.verdict === verdict)?.violations ?? [];
  return `${verdict} ${firstLeaf(violations)?.code ?? reason ?? ""}`.trim();
}

const reads =
  (text: string): Fault =>
  () => ({ read: () => ({ status: "ok", values: load(text) }) });
const rejects: Fault = () => ({ read: () => ({ status: "rejected", message: "no" }) });
const declares =
  (capabilities: object): Fault =>
  () => ({ capabilities });
const SIGNALS = '(ion_1_0 (text "1") (text "1x") (signals "bad"))';

describe("signals", () => {
  it("needs a rejection that the set-up alone does not get", async () => {
    expect(await judge(SIGNALS)).toBe("pass");
    expect(await judge(SIGNALS, reads("1"))).toBe("fail accepted");
    expect((await resultOf(SIGNALS, rejects)).checks[0].violations[0].code).toBe("set-up-rejected");
  });

  it("does not pass by rejecting the version marker", async () => {
    const only10: Fault = ({ read }) => ({
      read: (bytes) =>
        Buffer.from(bytes).includes("$ion_1_1") ? { status: "rejected", message: "1.1" } : read(bytes),
    });
    expect(await judge('(ion_1_1 (text "1x") (signals "bad"))', only10)).toBe("fail rejected");
    expect(
      await judge('(document (text "$ion_1_1 1x") (signals "bad"))', declares({ ionVersions: ["1.0"] })),
    ).toBe("skip it does not support Ion 1.1");
  });

  it.each<Fault>([
    () => ({ read: () => Promise.reject(new Error("panic")) }),
    () => ({ read: () => ({ status: "error", message: "hung" }) }),
    () => ({ read: () => undefined as never }),
  ])("is never satisfied by a crash", async (fault) => {
    expect(await judge(SIGNALS, fault)).toBe("error crashed");
    expect(await judge('(document (text "1") (not (produces 2)))', fault)).toBe("error crashed");
  });

  it("is never satisfied by a limit", async () => {
    const test = '(ion_1_1 (text "(:repeat 99999 1)") (signals "bad"))';
    const { verdict, reason } = await resultOf(test, undefined, { limits: { maxExpansionSteps: 100 } });
    expect([verdict, reason]).toEqual(["error", expect.stringContaining("--max-expansion-steps")]);
  });
});

describe("produces and denotes", () => {
  it("say where the values differ, and mark the place", async () => {
    const { reason, checks } = await resultOf('(document (text "0 {a:[1, 2]}") (produces 0 {a:[1, 3]}))');
    expect(reason).toBe("expected 3, found 2 at [1].a[1]");
    expect(checks[0].expected).toEqual({ text: "0\n{\n  a: [\n    1,\n    3\n  ]\n}", marked: [4, 4] });
  });

  it("fail if any encoding fails", async () => {
    const textOnly: Fault = ({ read }) => ({
      read: (bytes) => (bytes[0] === 0xe0 ? { status: "ok", values: [] } : read(bytes)),
    });
    expect(await judge("(ion_1_0 (toplevel 1) (produces 1))", textOnly)).toBe("fail missing-value");
  });

  it("resolve an address in the table at that value", async () => {
    const test = (model: string) => `(ion_1_0 (symtab "a") (text "$10") (symtab "b") (text "$10") ${model})`;
    expect(await judge(test("(denotes (Symbol 10) (Symbol 10))"), reads("a b"))).toBe("pass");
    expect(await judge(test("(denotes (Symbol 10) (Symbol 10))"), reads("b b"))).toBe("fail wrong-symbol");
    expect(await judge(test("(not (denotes (Symbol 11)))"))).toBe("fail unresolved-address");
  });
});

describe("what an implementation does not offer", () => {
  const imported = (expectation: string) =>
    `(ion_1_0 (text '''$ion_symbol_table::{imports:[{name:"t", max_id:1}]} $10''') ${expectation})`;
  const anonymous: Fault = ({ read }) => ({
    capabilities: { unknownSymbols: "anonymous" },
    read: (bytes) => ({
      status: "ok",
      values: read(bytes).values.map((value) => mapTokens(value, () => SYMBOL_ZERO)),
    }),
  });

  it("is skipped with the reason", async () => {
    expect(await judge('(ion_1_0 (binary "20") (produces 0))', declares({ encodings: ["text"] }))).toBe(
      "skip it does not read binary",
    );
    expect(
      await judge(
        { "iontestdata/good/a.ion": Buffer.from("1 ", "utf16le") },
        declares({ encodings: ["text"] }),
      ),
    ).toBe("skip it does not read UTF-16");
    expect(await judge(imported("(produces '#$t#1')"), declares({ unknownSymbols: "none" }))).toMatch(
      /^skip .*unknown text/,
    );
    const files = {
      "conformance/t.ion": imported("(produces a)"),
      "catalog/t.ion": '$ion_shared_symbol_table::{name:"t", symbols:["a"]}',
    };
    expect(await judge(files, declares({ catalog: false }))).toBe("skip it does not take a catalog");
  });

  it("is no pass, and no excuse for what it does offer", async () => {
    expect(await judge(imported("(produces '#$t#1')"), anonymous)).toMatch(/^skip .*which table/);
    expect(await judge(imported("(produces '#$t#1' 1)"), anonymous)).toBe("fail missing-value");
  });
});

describe("vectors", () => {
  const vector = (folder: string, text: string) => ({ [`iontestdata/${folder}/v.ion`]: text });

  it.each([
    ["good", "[1]", "pass"],
    ["good", "[[1x]]", "fail rejected"],
    ["bad", "[[1x]]", "pass"],
    ["bad", "[1]", "fail accepted"],
    ["good/equivs", "(1 0x1 1) {a:1.0, b:10d-1}", "pass"],
    ["good/equivs", "(1 1 1.)", "fail not-equivalent"],
    ["good/equivs", "(1)", "fail not-a-group"],
    ["good/non-equivs", "(1 2 1)", "fail equivalent"],
    ["good/equivs", 'embedded_documents::["1 2", "0x1  2", {{4AEA6iEBIQI=}}]', "pass"],
    ["good/non-equivs", 'embedded_documents::["1", "0x1"]', "fail equivalent"],
    ["good/timestamp/equivTimeline", "(2001T 2000-12-31T23:00:00.0-01:00)", "pass"],
    ["good/timestamp/equivTimeline", "(2001T 2001-01-01T00:00+01:00)", "fail different-instants"],
  ])("in %s, %s gives %s", async (folder, text, outcome) =>
    expect(await judge(vector(folder, text))).toBe(outcome),
  );

  it("must give the values that the reference reads", async () => {
    expect(await judge(vector("good", "1"), reads(""))).toBe("fail missing-value");
  });

  it("exercise the library's own equality", async () => {
    const allEqual: Fault = () => ({ compare: () => ({ status: "ok", equal: true }) });
    expect(await judge(vector("good/non-equivs", "(1 2)"), allEqual)).toBe("fail own-equality");
  });
});

describe("write cases", () => {
  const judgeWriter = (fault: Fault) => judge('(ion_1_0 (text "1.0") (produces 1.0))', fault, {}, "write");
  const writes =
    (document: (encoding: string) => Uint8Array): Fault =>
    () => ({ rewrite: (_, encoding) => ({ status: "ok", document: document(encoding) }) });

  it("read back what was written", async () => {
    expect(await judgeWriter(() => ({}))).toBe("pass");
    expect(
      await judgeWriter(
        writes((encoding) => serialize([ion.int(1)], { format: encoding === "text" ? "lines" : "binary" })),
      ),
    ).toBe("fail wrong-type");
    expect(await judgeWriter(writes(() => Buffer.from("1.0")))).toBe("fail wrong-encoding");
    expect(await judgeWriter(writes(() => Buffer.from("[1.0")))).toBe("fail invalid-output");
  });

  it("let a writer decline a symbol with unknown text, but not $0", async () => {
    const refuses: Fault = () => ({ rewrite: () => ({ status: "rejected", message: "no text" }) });
    const test = (symbol: string) =>
      `(ion_1_0 (text "$ion_symbol_table::{symbols:[null]} ${symbol}") (produces '#$0'))`;
    expect(await judge(test("$10"), refuses, {}, "write")).toMatch(/^skip it declines/);
    expect(await judge(test("$0"), refuses, {}, "write")).toBe("fail write-refused");
  });

  it("do not blame the writer for the reader", async () => {
    expect(
      await judgeWriter((reference) => ({
        ...reads("1")(reference),
        ...writes(() => Buffer.from("1"))(reference),
      })),
    ).toMatch(/^skip it misreads/);
  });
});

it("lets a mark decide scoring, and no name of a folder or an implementation", async () => {
  const marked = `// @unsettled\n${SIGNALS}`;
  expect((await resultOf(marked, reads("1"))).unscored).toBe(true);
  expect((await resultOf(marked, () => ({ name: "reference" }))).unscored).toBe(true);
  expect((await resultOf({ "conformance/unsettled/t.ion": SIGNALS }, reads("1"))).unscored).toBeUndefined();
});

it("excuses the refusal of a symbol with unknown text, and not a wrong value for it", async () => {
  const test = '// @optional\n(ion_1_0 (text "$ion_symbol_table::{symbols:[null]} $10") (produces $0))';
  expect(await resultOf(test, rejects)).toMatchObject({ verdict: "fail", unscored: true });
  expect((await resultOf(test, reads("'$10'"))).unscored).toBeUndefined();
});

it("turns a vector round that is bad only for being Ion 1.1", async () => {
  const vector = { "iontestdata/bad/marker.ion": "$ion_1_1" };
  const only10 =
    (fault: Fault): Fault =>
    (reference) => ({ ...fault(reference), capabilities: { ionVersions: ["1.0"] } });
  expect(await judge(vector)).toBe("pass");
  expect(await judge(vector, only10(rejects))).toBe("pass");
  expect(await judge(vector, only10(reads("")))).toBe("fail accepted");
});

it("keeps the results so far when it is stopped", async () => {
  const stop = new AbortController();
  const root = folderWith({
    "a.ion": '(document (text "1x") (signals "a")) (document (text "2x") (signals "b"))',
  });
  const implementation = (catalog) => {
    const reference = connectReference(catalog);
    return {
      ...reference,
      read: (bytes) => (bytes[0] === 0x31 ? reference.read(bytes) : new Promise(() => {})),
    };
  };
  const { runs } = await runSuite({
    paths: [root],
    implementation,
    signal: stop.signal,
    onProgress: () => stop.abort(),
  });
  expect(runs[0]).toMatchObject({ incomplete: true, summary: { pass: 1, error: 0 } });
});
