import { expect, it } from "vitest";
import { Catalog, load } from "../index.js";
import { codeOf, show } from "../testing/outcome.js";

const catalog = new Catalog(
  load(`$ion_shared_module::$ion_1_1::("geo" 2 (macros (macro origin () [0, 0])) (symbols ["north"]))
        $ion_shared_symbol_table::{name:"t", symbols:["tin"]}`),
);
const read = (text: string) => show(`$ion_1_1 ${text}`, { catalog });
const M = '$ion::(module m (macros (macro k () 7)) (symbols ["w"]))';

it.each([
  [
    "system entries move behind the default module's",
    "(:add_symbols a) (:add_macros (macro k () 7)) $1 $2 (:0) (:2 8)",
    "a $ion 7 8",
  ],
  ["set_symbols replaces", "(:add_symbols a) (:set_symbols b) $1 $2", "b $ion"],
  [
    "a bound module has no addresses until it is active",
    `${M} $1 $ion::(encoding m) $1 (:0) (:m::k)`,
    "$ion w 7 7",
  ],
  [
    "an active module keeps its place when bound again",
    `${M} $ion::(encoding m $ion) $ion::(module m (symbols m ["x"])) $2 $3`,
    "x $ion",
  ],
  [
    "a shadowed system macro stays reachable",
    "(:add_macros (macro sum () 0)) (:sum) (:$ion::sum 1 2)",
    "0 3",
  ],
  ["use appends a shared module or table", '(:use "geo" 2) (:use "t") (:origin) $1 $2', "[0,0] north tin"],
  ["import binds a shared module", '$ion::(import g "geo" 2) $ion::(encoding g) (:g::origin)', "[0,0]"],
  [
    "an inner module's macro can be exported",
    "$ion::(module _ (module i (macros (macro k () 7))) (macros (export i::k seven))) (:seven)",
    "7",
  ],
  ["$ion_literal makes data of a directive", "$ion_literal::$ion::(encoding)", "$ion::(encoding)"],
  [
    "a stream can go back to Ion 1.0",
    '$10 $ion_1_0 $3::{symbols:["a"]} $10 $ion_1_1 $10',
    "encoding a encoding",
  ],
])("%s", (_, text, values) => expect(read(text)).toBe(values));

it.each([
  [`${M} (:m::k)`, "unknown-module"],
  [`${M} $ion_1_1 $ion::(encoding m)`, "unknown-module"],
  ["(:add_macros (macro k () 7)) $ion_symbol_table::{} (:k)", "unknown-macro"],
  ['(:use "geo")', "import-not-found"],
  ["$ion::(frobnicate)", "invalid-directive"],
  ["$ion::(module m (symbols) (macros))", "invalid-directive"],
  ["[(:add_symbols a)]", "misplaced-directive"],
])("refuses %s as %s", (text, code) => expect(codeOf(() => read(text))).toBe(code));
