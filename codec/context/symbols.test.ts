import { describe, expect, it } from "vitest";
import { Catalog, load } from "../index.js";
import { codeOf, show } from "../testing/outcome.js";

const catalog = new Catalog(
  load(`$ion_shared_symbol_table::{name:"t", version:1, symbols:["a"]}
        $ion_shared_symbol_table::{name:"t", version:3, symbols:["a", 7, "c"]}
        $ion_shared_symbol_table::{name:"u", symbols:["x"]}`),
);
const read = (text: string) => show(text, { catalog });
const importing = (imports: string, rest: string) =>
  `$ion_symbol_table::{imports:[${imports}], symbols:["own"]} ${rest}`;

describe("local symbol tables", () => {
  it.each([
    [
      "replace one another",
      '$ion_symbol_table::{symbols:["a"]} $10 $ion_symbol_table::{symbols:["b"]} $10',
      "a b",
    ],
    ["append", '$3::{symbols:["a"]} $3::{imports:$ion_symbol_table, symbols:["b"]} $10 $11', "a b"],
    ["keep a slot for what is no string", '$3::{symbols:[a, null.string, "c"]} $10 $11 $12', "$0 $0 c"],
    [
      "are data unless first annotated so, at top level",
      "a::$3::{} [$3::{}]",
      "a::$ion_symbol_table::{} [$ion_symbol_table::{}]",
    ],
    ["come before the system symbols in Ion 1.1", '$ion_1_1 $3::{symbols:["a"]} $1 $2', "a $ion"],
  ])("%s", (_, text, values) => expect(read(text)).toBe(values));

  it("end at a version marker, and may not repeat a field", () => {
    expect(codeOf(() => read('$3::{symbols:["a"]} $ion_1_0 $10'))).toBe("symbol-out-of-range");
    expect(codeOf(() => read("$3::{symbols:[], symbols:[]}"))).toBe("invalid-symbol-table");
  });
});

describe("imports", () => {
  it.each([
    ["an exact match", '{name:"t", version:1}', "$10 $11", "a own"],
    ["version 1 by default", '{name:"t"}, {name:"u", version:-2}', "$10 $11 $12", "a x own"],
    ["a gap", '{name:"t", version:3}', "$11 $12", "'#$t#2' c"],
    ["the greatest version as the best match", '{name:"t", version:2, max_id:3}', "$12 $13", "c own"],
    ["truncation", '{name:"t", version:3, max_id:1}', "$10 $11", "a own"],
    ["padding", '{name:"t", version:1, max_id:3}', "$10 $12 $13", "a '#$t#3' own"],
    ["an absent table", '{name:"v", max_id:2}, {name:"u"}', "$11 $12", "'#$v#2' x"],
    ["nothing without a usable name", '{name:""}, {name:"$ion"}, {name:t}, 7', "$10", "own"],
    [
      "a huge max_id",
      '{name:"t", max_id:1000000000000000}',
      "$1000000000000009 $1000000000000010",
      "'#$t#1000000000000000' own",
    ],
  ])("take %s", (_, imports, ids, values) => expect(read(importing(imports, ids))).toBe(values));

  it("need a max_id when the match is not exact", () => {
    expect(codeOf(() => read(importing('{name:"t", version:2}', "")))).toBe("import-not-found");
    expect(codeOf(() => read(importing('{name:"v", max_id:-1}', "")))).toBe("import-not-found");
  });
});

describe("a catalog", () => {
  it("finds a version, or the greatest", () => {
    const versions = [catalog.find("t", 1), catalog.find("t"), catalog.find("t", 2), catalog.find("v")];
    expect(versions.map((entry) => entry?.version)).toEqual([1, 3, undefined, undefined]);
  });

  it("reads back from its text", () => {
    expect(new Catalog(load(catalog.toText())).tables()).toEqual(catalog.tables());
  });

  it.each(["{}", "$ion_shared_symbol_table::{}", '$ion_shared_symbol_table::{name:"t"} '.repeat(2)])(
    "refuses %s",
    (text) => expect(codeOf(() => new Catalog(load(text)))).toBe("invalid-symbol-table"),
  );
});
