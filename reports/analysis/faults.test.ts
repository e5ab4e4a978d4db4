import { expect, it } from "vitest";
import { isFailure } from "../format/results.js";
import { broken, brokenVia, deepSample, HEX, LIST, ZERO } from "../testing/deep-sample.js";
import { failing } from "../testing/sample.js";
import { effectOf } from "./effects.js";
import { faultsOf } from "./faults.js";

it("ranks faults by effect, joins those of a known cause, and picks the smallest document", () => {
  const results = deepSample();
  const faults = faultsOf(results, results.runs[0].cases.filter(isFailure));
  expect(faults.map(({ effect, title, cases }) => `${effect} ${cases.length} ${title}`)).toEqual([
    "wrong-value 1 expected -0., found 0.",
    "crash 2 IndexError in skip",
    "crash 1 stack overflow",
    "rejects-valid 2 Negative hex is refused",
    "accepts-invalid 1 accepted invalid Ion: a stray comma",
  ]);
  expect(faults[1].entryPoints).toEqual(["reader stream (walked)", "reader file (walked)"]);
  expect(faults[3].example.id).toBe(HEX);
});

it("keeps apart a reader and a writer, and two faults that one document shows", () => {
  const failures = [
    brokenVia(ZERO, { reader: "stream" }, "wrong-value", "expected -0., found 0."),
    brokenVia(ZERO, { writer: "pretty" }, "wrong-value", "expected -0., found 0."),
    brokenVia(LIST, { reader: "stream", chunks: true }, "crash", "short read"),
    brokenVia(LIST, { reader: "stream", walk: true }, "crash", "bad step"),
  ];
  expect(faultsOf({}, failures)).toHaveLength(4);
});

it("does not hide a new failure under a known cause that it resembles", () => {
  const failures = [broken("a", "crash", "panic", { knownCause: "known" }), broken("b", "crash", "panic")];
  expect(faultsOf({}, failures).map(({ title }) => title)).toEqual(["known", "panic"]);
});

it.each([
  [["accepted"], "accepts-invalid"],
  [["set-up-rejected"], "rejects-valid"],
  [["write-refused"], "rejects-valid"],
  [["invalid-output"], "wrong-value"],
  [["rejected", "produces"], "wrong-value"],
  [["unresolved-address"], undefined],
])("infers from %j, in a file with no effects, %s", (codes, effect) => {
  const violations = codes.map((code) => ({ code, message: "m", path: [], violations: [] }));
  expect(effectOf(failing("a", "m", {}, { violations }))).toBe(effect);
});

it("joins a tree to the writer that fails alike on its document, and cut documents wherever they are cut", () => {
  const failures = [
    brokenVia(ZERO, { writer: "text" }, "wrong-value", "expected -0., found 0."),
    brokenVia(ZERO, { tree: "dom" }, "wrong-value", "expected -0., found 0.", {}, { kind: "edit" }),
    brokenVia(ZERO, { cut: true }, "accepts-invalid", "accepted invalid Ion: expected a digit"),
    brokenVia(LIST, { cut: true }, "accepts-invalid", "accepted invalid Ion: expected a bracket"),
  ];
  expect(faultsOf({}, failures).map(({ entryPoints }) => entryPoints)).toEqual([
    ["writer text", "tree dom"],
    ["plain reader (cut short)"],
  ]);
});
