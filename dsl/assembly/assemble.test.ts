import { describe, expect, it } from "vitest";
import { Catalog, IonError, load, toText } from "../../codec/index.js";
import { assemble, readTestFile } from "../index.js";

const catalog = new Catalog(load('$ion_shared_symbol_table::{name:"t", version:1, symbols:["p", null]}'));

function build(root: string, fragments: string) {
  const { cases, mistakes } = readTestFile(`(${root} ${fragments} (produces))`, { catalog });
  expect(mistakes).toEqual([]);
  return assemble(cases[0].fragments, { catalog });
}

const shown = (root: string, fragments: string) =>
  build(root, fragments).map(
    (document) =>
      document.reason ?? Buffer.from(document.bytes).toString(document.encoding === "text" ? "utf8" : "hex"),
  );

function meaning(document) {
  try {
    return load(document.bytes, { catalog })
      .map((value) => toText(value))
      .join(" ");
  } catch (error) {
    return (error as IonError).code;
  }
}

describe("documents", () => {
  it("join text fragments with a line end, and add none after the last", () => {
    expect(shown("ion_1_0", '(text "1 // a") (toplevel 2) (text "3" 0x34)')).toEqual([
      "$ion_1_0\n1 // a\n2\n34",
    ]);
  });

  it("are built in both encodings from abstract fragments", () => {
    expect(shown("ion_1_0", "(toplevel '#$4'::{'#$99': 1})")).toEqual([
      "$ion_1_0\n$4::{$99:1}\n",
      "e00100eae68184d3e32101",
    ]);
    expect(shown("document", "")).toEqual(["", "e00100ea"]);
  });

  it("are not built from text and binary together", () => {
    expect(shown("document", "(text) (binary)")).toEqual([expect.stringContaining("mixes text and binary")]);
  });

  it("know where each fragment ends", () => {
    expect(build("ion_1_0", '(binary "20") (binary "21 01")')[0].setUpLengths).toEqual([4, 5]);
  });

  it("give an imported symbol the ID that it has at that point", () => {
    const imports = (first: number) =>
      `$ion_symbol_table::{imports:[{name:"u", max_id:${first}}, {name:"t"}]}`;
    const [text, binary] = build(
      "ion_1_0",
      `(toplevel ${imports(1)} '#$t#2' ${imports(5)} '#$t#1'::'#$u#5')`,
    );
    expect(Buffer.from(text.bytes).toString()).toMatch(/\n\$12\n.*\n\$15::\$14\n$/);
    expect([text, binary].map(meaning)).toEqual(Array(2).fill("'#$t#2' p::'#$u#5'"));
  });
});

describe("in binary 1.0, helper symbols do not disturb the table under test", () => {
  const append = (text: string) => `$ion_symbol_table::{imports:$ion_symbol_table, symbols:["${text}"]}`;
  it.each([
    ["(toplevel a '#$10')", "symbol-out-of-range"],
    [`(symtab "x") (toplevel a '#$10' b a)`, "a x b a"],
    [`(symtab "x") (toplevel a '#$11')`, "symbol-out-of-range"],
    [`(symtab "x") (toplevel a ${append("y")} '#$11' a '#$10')`, "a y a x"],
    [`(toplevel a '#$3'::{'#$6':'#$3', '#$7':["y"]} '#$10')`, "a y"],
    [
      `(toplevel $ion_symbol_table::{imports:[{name:"t"}], symbols:[7]} a ${append("y")} '#$10' '#$11' '#$12' '#$13')`,
      "a p '#$t#2' $0 y",
    ],
    [`(toplevel $ion_symbol_table::{note:a, symbols:["x"]} '#$10' a)`, "x a"],
    ["(toplevel a '#$ion_1_0' b a)", "a b a"],
  ])("%s", (fragments, values) => expect(build("ion_1_0", fragments).map(meaning)).toEqual([values, values]));

  it("nor the bytes that follow", () => {
    expect(build("ion_1_0", '(toplevel a) (binary "71 0A")').map(meaning)).toEqual(["symbol-out-of-range"]);
  });

  it("or the check is left out, with the reason", () => {
    expect(shown("ion_1_0", "(toplevel a::'#$10')")[1]).toContain("would disturb the table under test");
  });
});

describe("in binary 1.1, e-expressions use the signatures in force", () => {
  it("of a macro defined by set_macros", () => {
    const [, binary] = shown(
      "ion_1_1",
      "(toplevel ('#$:set_macros' (macro m (uint8::x y*) (%x))) ('#$:m' 7 ('#$::' 0 0)))",
    );
    expect(binary).toMatch(/000207056060$/);
  });

  it.each([
    ["('#$:sum' 1)", "needs an argument"],
    ["('#$:nowhere')", "no macro"],
    ["[('#$::')]", "a group"],
  ])("and %s has no binary form", (item, reason) => {
    expect(shown("ion_1_1", `(toplevel ${item})`)[1]).toContain(reason);
  });
});
