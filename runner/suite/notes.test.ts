import { describe, expect, it } from "vitest";
import { folderWith } from "../testing/scratch.js";
import { isUnsettled } from "./cases/case.js";
import { loadSuite } from "./load-suite.js";

const load = async (files: Record<string, string | Uint8Array>) =>
  (await loadSuite({ paths: [folderWith(files)] })).cases;
const casesOf = (source: string | Uint8Array) => load({ "a.ion": source });
const name = ({ id }) => id.replace(/^.*?: | @\w+/g, "");
const marked = async (source: string | Uint8Array) => (await casesOf(source)).filter(isUnsettled).map(name);

const BRANCHES = `
// @rules text.int.base-ten
(ion_1_0 "é"
  (then "a" (text "1x") (signals ""))
  // @rules text.int.hex
  (each "b" (text "0x")
        // Other comments may stand between.
        // @optional: why
        /* too */
        "c" (text "0xg")
        // @rules text.int.underscore text.int.hex
        (text "0x_1")
        (signals "")))`;

describe("a mark", () => {
  it("follows the comment, and no folder's name", async () => {
    const test = '(ion_1_0 "t" (text "1") (denotes 1))';
    const cases = await load({
      "conformance/a.ion": `// @unsettled\n${test}`,
      "conformance/unsettled/b.ion": test,
    });
    expect(cases.map(isUnsettled)).toEqual([true, true, false, false]);
  });

  it("is for one branch, and changes no ID", async () => {
    const cases = await casesOf(BRANCHES);
    expect(cases.map(({ mark }) => mark?.reason)).toEqual([undefined, undefined, "why", undefined]);
    const plain = await casesOf(BRANCHES.replace(/\/\/.*/g, ""));
    expect(cases.map(({ id }) => id)).toEqual(plain.map(({ id }) => id));
  });

  it.each([
    ["CR LF", BRANCHES.replaceAll("\n", "\r\n")],
    ["CR", BRANCHES.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeff${BRANCHES}`, "utf16le")],
  ])("is found in a file saved with %s", async (_, source) => {
    expect(await marked(source)).toEqual(["é / c"]);
  });

  it("may name a version", async () => {
    const test = '(ion_1_x "t" (text "1x") (signals ""))';
    expect(await marked(`// @unsettled in 1.1: why\n${test}`)).toEqual(["t / Ion 1.1"]);
    expect(await marked(`// @unsettled in 1.0\n${test}`)).toEqual(["t / Ion 1.0"]);
  });

  it.each([
    "// @unsettled in 1.2\n(ion_1_0 (produces))",
    "// unsettled: in prose\n(ion_1_0 (produces))",
    "/*\n// @unsettled\n*/ (ion_1_0 (produces))",
    "(ion_1_0 (text '''\n// @unsettled\n''') (produces)) (ion_1_0 (produces))",
  ])("is not made by %j", async (source) => expect(await marked(source)).toEqual([]));
});

describe("the rules of a case", () => {
  it("are the innermost that are cited", async () => {
    expect((await casesOf(BRANCHES)).map(({ rules }) => rules[0])).toEqual([
      "text.int.base-ten",
      "text.int.hex",
      "text.int.hex",
      "text.int.underscore",
    ]);
  });

  it("bind readers, those of its write case bind writers, and Ion 1.1 has none", async () => {
    const cases = await casesOf(
      '// @rules text.float float.write-64 float.binary64 no.such\n(ion_1_x (text "1e0") (produces 1e0))',
    );
    expect(cases.map(({ rules }) => rules)).toEqual([
      ["text.float", "float.binary64"],
      ["float.write-64", "float.binary64", "model.round-trip"],
      undefined,
      undefined,
    ]);
  });

  it("come from the map for a vector, whose name alone takes it out of no score", async () => {
    const cases = await load({ "iontestdata/bad/int_8.ion": "007", "iontestdata/good/utf16.ion": "1" });
    expect(cases[0].rules).toEqual(["text.number.leading-zero"]);
    expect(cases.some(isUnsettled)).toBe(false);
  });
});

it("an Ion 1.1 case is inherited if it is only 1.0 text again", async () => {
  const cases = await load({
    "conformance/a.ion": `(ion_1_x (each "text" (text "1") "abstract" (toplevel 1) (produces 1)))
      (ion_1_1 "own" (text "(:none)") (produces))`,
    "iontestdata/good/same.ion": "$ion_1_0 1",
    "iontestdata/good/other.ion": "$4",
    "iontestdata_1_1/good/same.ion": "$ion_1_1\n1\n",
    "iontestdata_1_1/good/other.ion": "$ion_1_1 $40",
  });
  expect(cases.filter(({ inherited }) => inherited).map(name)).toEqual([
    "Ion 1.1 / text",
    "Ion 1.1 / text [write]",
    "iontestdata_1_1/good/same.ion",
    "iontestdata_1_1/good/same.ion [write]",
  ]);
});
