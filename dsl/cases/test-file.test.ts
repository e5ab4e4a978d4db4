import { describe, expect, it } from "vitest";
import { decimal, importedToken, ion, SYMBOL_ZERO, timestamp } from "../../codec/index.js";
import { caseText, excerpter, leafMistakes, readTestFile } from "../index.js";

const labels = (text: string | Uint8Array) => readTestFile(text).cases.map(({ label }) => label);
const mistakes = (text: string, options = {}) =>
  leafMistakes(readTestFile(text, options).mistakes).map(
    ({ line, column, code }) => `${line}:${column} ${code}`,
  );
const expected = (clause: string) => readTestFile(`(document ${clause})`).cases[0].expectation.values;

describe("cases", () => {
  it("are the paths from a root to an expectation", () => {
    const { cases } = readTestFile(`(ion_1_x "root" (text "1")
      (each "a" (text "2") (text "3")
        (then "x" (produces))
        (then (signals "y"))))`);
    expect(
      cases
        .slice(0, 4)
        .map(({ names, line, fragments, expectation }) => [
          names.join("/"),
          line,
          fragments.length,
          expectation.kind,
        ]),
    ).toEqual([
      ["root/Ion 1.0/a/x", 3, 3, "produces"],
      ["root/Ion 1.0/a", 4, 3, "signals"],
      ["root/Ion 1.0/x", 3, 3, "produces"],
      ["root/Ion 1.0", 4, 3, "signals"],
    ]);
    expect(cases).toHaveLength(8);
  });

  // Users keep these in baselines and errata.
  it("have labels and fingerprints that never change", () => {
    const [{ label, fingerprint }] = readTestFile(
      `(ion_1_1 "a*b\\n#c" (text "1") (binary) (toplevel {a:'#$4'} 1.0 2e0 2001T {{}} "é") (denotes (Int 1)))`,
    ).cases;
    expect([label, fingerprint]).toMatchInlineSnapshot(`
      [
        "a b c @7c140fa7",
        "f46a127e5e5fed45",
      ]
    `);
  });

  it("keep their labels when other tests come, lines move or the form is JSON", () => {
    const [label] = labels('(ion_1_0 (each (text "1") (produces 1)))');
    expect(labels('(document (produces))\n\n(ion_1_0\n (each (text "2") (text "1") (produces 1)))')[2]).toBe(
      label,
    );
    expect(labels('["ion_1_0", ["each", ["text", "1"], ["produces", 1]]]')).toEqual([label]);
  });

  it("are the same in a file with a byte-order mark, CR LF or UTF-16", () => {
    const text = "// é\n(ion_1_0 \"é\"\n  (text '''1\n2''')\n  (produces 1 2))\n";
    const summary = (content: string | Uint8Array) => {
      const { source, cases } = readTestFile(content);
      return cases.map((test) => [test.label, test.line, caseText(source, test)]);
    };
    const utf16 = Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    for (const saved of [
      Buffer.from(`\ufeff${text}`),
      text.replaceAll("\n", "\r\n"),
      utf16,
      Buffer.from(utf16).swap16(),
    ]) {
      expect(summary(saved)).toEqual(summary(text));
    }
  });

  it("can be shown as a test of their own", () => {
    const { source, cases } = readTestFile(
      '(ion_1_0 "r" (text "1") (each (text "2") "b" (text "3") (produces 1 3)))',
    );
    expect(labels(caseText(source, cases[1]))).toEqual([cases[1].label]);
  });
});

describe("denotes", () => {
  it.each([
    [
      "(Null) (Null struct) true (Bool false)",
      [ion.null(), ion.null("struct"), ion.bool(true), ion.bool(false)],
    ],
    [
      '(Int -18446744073709551616) "a" (String 0x1F600)',
      [ion.int(-(2n ** 64n)), ion.string("a"), ion.string("😀")],
    ],
    ['(Float "-0e0") (Float "nan") (Float "-inf")', [ion.float(-0), ion.float(NaN), ion.float(-Infinity)]],
    ["(Decimal -12 -1) (Decimal negative_0 3)", [ion.decimal(decimal(-12, -1)), ion.decimal(decimal(-0, 3))]],
    ["(Timestamp month 2001 2)", [ion.timestamp(timestamp({ year: 2001, month: 2 }))]],
    [
      "(Timestamp minute 2000 12 31 (offset 90) 23 0)",
      [ion.timestamp(timestamp({ year: 2001, hour: 0, minute: 30, offset: 90 }))],
    ],
    [
      '(Symbol (absent "t" 1)) (Symbol ("t" 2)) (Symbol ("text" 97))',
      [ion.symbol(importedToken("t", 1)), ion.symbol(importedToken("t", 2)), ion.symbol("a")],
    ],
    ['(Blob "0A ff" 1) (Clob)', [ion.blob(Buffer.of(10, 255, 1)), ion.clob(Buffer.of())]],
    [
      '(annot (Struct ("a" (Sexp (List)))) "x") (Annot 1 "y")',
      [ion.annotated(["x"], ion.struct(["a", ion.sexp(ion.list())])), ion.annotated(["y"], ion.int(1))],
    ],
  ])("%s", (forms, values) => expect(expected(`(denotes ${forms})`)).toEqual(values));
});

it("reads the reserved symbols of produces in values, annotations and field names", () => {
  expect(expected("(produces '#$0'::{'#$a#b#2': '#$0'} \"#$0\")")).toEqual([
    ion.annotated([SYMBOL_ZERO], ion.struct([importedToken("a#b", 2), ion.symbol(SYMBOL_ZERO)])),
    ion.string("#$0"),
  ]);
});

describe("a malformed test", () => {
  it.each([
    ["42", "1:1 not-a-clause"],
    ["(ion_1_2 (produces))", "1:2 unknown-keyword"],
    ['(document (text "1"))', "1:1 no-expectation"],
    ['(document (produces) (text "1"))', "1:22 after-expectation"],
    ["(document (then (produces)) (produces))", "1:29 after-extension"],
    ['(document (text) "late" (produces))', "1:18 misplaced-name"],
    ['(document (each "a" "b" (text) (produces)))', "1:17 misplaced-name"],
    ["(document x::(produces))", "1:11 annotated"],
    ['(document (binary "0") (produces))', "1:19 wrong-operand"],
    ['(document (binary "0g") (produces))', "1:19 wrong-operand"],
    ["(document (text 256) (produces))", "1:17 wrong-operand"],
    ["(document (ivm 1) (produces))", "1:11 operand-count"],
    ["(document (symtab a) (produces))", "1:19 wrong-operand"],
    ["(document (signals))", "1:11 operand-count"],
    ["(document (and))", "1:11 operand-count"],
    ["(document (not (produces) (produces)))", "1:27 operand-count"],
    ["(document (denotes 1.0))", "1:20 not-a-clause"],
    ["(document (denotes null.int))", "1:20 not-a-clause"],
    ['(document (denotes (Float "0x1")))', "1:27 wrong-operand"],
    ["(document (denotes (String 0xD800)))", "1:28 wrong-operand"],
    ["(document (denotes (Timestamp day 2001 2 29)))", "1:20 wrong-operand"],
    ["(document (produces '#$4'))", "1:21 reserved-symbol"],
    ["(document (produces {'#$x': 1}))", "1:21 reserved-symbol"],
    ["(document (toplevel ['#$ion_1_0']) (produces))", "1:22 reserved-symbol"],
    ["(document (toplevel ['#$:values']) (produces))", "1:22 reserved-symbol"],
    ["(document (toplevel ('#$:a b')) (produces))", "1:22 reserved-symbol"],
    ["(document (toplevel '#$t#1') (produces))", "1:11 unknown-import"],
  ])("%s is %s", (text, mistake) => {
    expect(mistakes(text)).toEqual([mistake]);
    expect(labels(text)).toEqual([]);
  });

  it("has all its mistakes listed, with paths and suggestions", () => {
    const [{ code, violations }] = readTestFile(
      '(document (produces))\n(document (txet "1") (denotes (int 1) (Nul)))',
    ).mistakes;
    expect(code).toBe("malformed-test");
    expect(violations.map(({ path, suggestion }) => [path, suggestion])).toEqual([
      [[1, 1, 0], "text"],
      [[1, 2, 1, 0], "Int"],
      [[1, 2, 2, 0], "Null"],
    ]);
  });

  it("does not stop the others, even if it is not Ion", () => {
    const text =
      '(document "a" (produces))\n(document (produces 1x))\n(document "b" (produces))\n(document (produces)\n(document "c" (produces))';
    expect(readTestFile(text).cases.map(({ names, line }) => `${names}${line}`)).toEqual(["a1", "b3", "c5"]);
    expect(mistakes(text)).toEqual(["2:22 invalid-number", "4:1 unexpected-eof"]);
  });

  it("is shown with a caret under the column", () => {
    expect(excerpter(Buffer.from("a\r\n\té b\n"))(2, 4)).toBe(" é b\n   ^");
  });

  it("is one whose branches multiply past the limit", () => {
    const doubling = (depth: number) =>
      `(document ${"(each (text) (binary) ".repeat(depth)}(produces)${")".repeat(depth)})`;
    expect(leafMistakes(readTestFile(doubling(200)).mistakes)[0].message).toContain("--max-cases");
    expect(mistakes(doubling(3), { maxCases: 7 })).toEqual(["1:1 limit-exceeded"]);
    expect(mistakes(doubling(3), { maxCases: 8 })).toEqual([]);
  });

  it("is one that nests past the limit", () => {
    const deep = (depth: number) => `(document ${"(then ".repeat(depth)}(produces)${")".repeat(depth)})`;
    expect(labels(deep(990))).toHaveLength(1);
    expect(labels(`(document (denotes ${"(List ".repeat(990)}${")".repeat(990)}))`)).toHaveLength(1);
    expect(mistakes(deep(50_000))).toEqual([expect.stringContaining("limit-exceeded")]);
  });
});
