import { expect, it } from "vitest";
import { decimal, ion, isInvalidData, load, SYMBOL_ZERO, type Value } from "../index.js";
import { codeOf, errorOf, plain } from "../testing/outcome.js";
import { bytes, dec, ints, time } from "../testing/values.js";

const read = (text: string) => load(`$ion_1_1 ${text}`);
const macro = (definition: string, args = "") => `(:add_macros (macro m ${definition})) (:m ${args})`;
const [one, two] = ints(1, 2);

it.each<[string, Value[]]>([
  ["(:none) (:meta 1) (:values 1 (:values) 2)", ints(1, 2)],
  ["(:default (::) 1) (:default 2 (:sum))", ints(1, 2)],
  ["(:repeat 2 1 2) (:repeat 0 3)", ints(1, 2, 1, 2)],
  ["(:flatten [1] a::(2))", ints(1, 2)],
  ["(:delta 1 2 -4)", ints(1, 3, -1)],
  ["(:sum 9007199254740991 2)", [ion.int(2n ** 53n + 1n)]],
  ['(:annotate (:: "a" $0) b::1)', [ion.annotated(["a", SYMBOL_ZERO, "b"], one)]],
  ['(:make_string a x::"b") (:make_symbol "a" b)', [ion.string("ab"), ion.symbol("ab")]],
  ["(:make_decimal -15 -1)", [dec(-15, -1)]],
  [
    "(:make_timestamp 2024 2 29 1 2 3.50 -60)",
    [
      time({
        year: 2024,
        month: 2,
        day: 29,
        hour: 1,
        minute: 2,
        second: 3,
        fraction: decimal(50, -2),
        offset: -60,
      }),
    ],
  ],
  ['(:make_blob {{AQ==}} a::{{"\\x02"}})', [ion.blob(bytes(1, 2))]],
  ["(:make_list (1) [2]) (:make_sexp [1])", [ion.list(one, two), ion.sexp(one)]],
  ["(:make_struct {a:1} (:make_field a 2))", [ion.struct(["a", one], ["a", two])]],
  ['(:add_symbols a) (:parse_ion "$1 1")', [ion.symbol("$ion"), one]],
  ["{a:(:none), b:(:values 1 2), (:values {c:1})}", [ion.struct(["b", one], ["b", two], ["c", one])]],
  [macro("(a b? c*) [(%c), (%b), (%a)]", "1 (::) 2 3"), [ion.list(...ints(2, 3, 1))]],
  [macro("(a* b*) (.for [(x (%a)), (y (%b))] (.sum (%x) (%y)))", "(:: 1 2 3) 10 20"), ints(11, 22)],
  [macro("() (.literal (%x))"), [ion.sexp(ion.symbol("%"), ion.symbol("x"))]],
  [
    macro(
      "(a*) [(.if_none (%a) 1 0), (.if_some (%a) 1 0), (.if_single (%a) 1 0), (.if_multi (%a) 1 0)]",
      "x",
    ),
    [ion.list(...ints(0, 1, 1, 0))],
  ],
  [macro("() (.repeat 1 (.. 1 2))"), ints(1, 2)],
])("expands %s", (text, values) => expect(read(text).map(plain)).toEqual(values.map(plain)));

it.each([
  ["(:absent)", "unknown-macro"],
  ["(:sum 1)", "argument-count"],
  ["(:sum 1 (:none))", "argument-cardinality"],
  ["(:sum 1 2.)", "invalid-argument"],
  ["(:make_string $0)", "invalid-argument"],
  ["(:make_blob null.blob)", "invalid-argument"],
  ["[(:: 1)]", "invalid-e-expression"],
  ['(:parse_ion "[")', "invalid-embedded-document"],
  [macro("(a a) 1"), "invalid-macro-definition"],
  [macro("() (%a)"), "invalid-macro-definition"],
  [macro("(uint8::a) (%a)", "256"), "invalid-argument"],
])("refuses %s as %s", (text, code) => expect(codeOf(() => read(text))).toBe(code));

it("stops a runaway expansion with an error that does not call the data invalid", () => {
  const error = errorOf(() =>
    load("$ion_1_1 (:repeat 999 (:repeat 999 a))", { limits: { maxExpansionSteps: 1000 } }),
  );
  expect([error.code, isInvalidData(error)]).toEqual(["expansion-limit", false]);
});
