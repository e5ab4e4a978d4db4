import { expect, it } from "vitest";
import { decimal, ion, ION_TYPES, load, SYMBOL_ZERO, type Value } from "../index.js";
import { errorOf, plain } from "../testing/outcome.js";
import { bytes, dec, ints, time } from "../testing/values.js";

const symbols = (...texts: string[]) => texts.map((text) => ion.symbol(text));
const DAY = { year: 2007, month: 2, day: 23 };

// One codec reads both a conformance test and its document, so these expectations are built in code.
it.each<[string, Value[]]>([
  ["null", [ion.null()]],
  [ION_TYPES.map((type) => `null.${type}`).join(" "), ION_TYPES.map((type) => ion.null(type))],
  ["true false 'true' truer", [ion.bool(true), ion.bool(false), ...symbols("true", "truer")]],
  ["0 -0 -12 1_000 0xFf -0X1_0 0b101 -0B1", ints(0, 0, -12, 1000, 255, -16, 5, -1)],
  ["9007199254740991 9007199254740993", [ion.int(2 ** 53 - 1), ion.int(2n ** 53n + 1n)]],
  ["-0x10000000000000000", [ion.int(-(2n ** 64n))]],
  ["1e0 -0e0 1.5E+2 1_0.2_5e-1 5e-324 1e999", [1, -0, 150, 1.025, 5e-324, Infinity].map(ion.float)],
  ["nan +inf -inf", [NaN, Infinity, -Infinity].map(ion.float)],
  [
    "1. 1.50 -0. -0.00 12d3 1.2D-3",
    [dec(1, 0), dec(150, -2), dec(-0, 0), dec(-0, -2), dec(12, 3), dec(12, -4)],
  ],
  [
    "1234567890.1234567891 1d99999999999999999999",
    [dec(12345678901234567891n, -10), dec(1, 10n ** 20n - 1n)],
  ],
  ["2007T 2007-02T", [time({ year: 2007 }), time({ year: 2007, month: 2 })]],
  ["2007-02-23 2007-02-23T", [time(DAY), time(DAY)]],
  ["2007-02-23T12:14Z", [time({ ...DAY, hour: 12, minute: 14, offset: 0 })]],
  ["2007-02-23T12:14:33-00:00", [time({ ...DAY, hour: 12, minute: 14, second: 33, offset: null })]],
  [
    "2007-02-23T12:14:33.0790-08:30",
    [time({ ...DAY, hour: 12, minute: 14, second: 33, fraction: decimal(790, -4), offset: -510 })],
  ],
  [String.raw`"\0\a\b\t\n\f\r\v\?\"\'\/\\"`, [ion.string("\0\x07\b\t\n\f\r\v?\"'/\\")]],
  [String.raw`"\xe9\u20AC\U0001F600\ud83d\ude00é"`, [ion.string("é€😀😀é")]],
  ['"a\\\nb\\\r\nc"', [ion.string("abc")]],
  ["'''a\r\nb\r''' /* c */ '''it's''' \"\"", [ion.string("a\nb\nit's"), ion.string("")]],
  ["a $b_1 '' 'a b' '$4' $4", symbols("a", "$b_1", "", "a b", "$4", "name")],
  ["$0", [ion.symbol(SYMBOL_ZERO)]],
  ["{{}} {{ +/ 8= }}", [ion.blob(bytes()), ion.blob(bytes(0xfb, 0xff))]],
  [String.raw`{{"a\xff"}} {{ '''a''' '''b''' }}`, [ion.clob(bytes(0x61, 0xff)), ion.clob(bytes(0x61, 0x62))]],
  ["[] [1, [2],]", [ion.list(), ion.list(ion.int(1), ion.list(ion.int(2)))]],
  [
    "(a+-b -1 - 1 */**/.)",
    [ion.sexp(...symbols("a", "+-", "b"), ion.int(-1), ion.symbol("-"), ion.int(1), ...symbols("*", "."))],
  ],
  [
    `{a:1, 'a':2, "b c":3, '''d''' '''e''':4, $5:5,}`,
    [
      ion.struct(
        ["a", ion.int(1)],
        ["a", ion.int(2)],
        ["b c", ion.int(3)],
        ["de", ion.int(4)],
        ["version", ion.int(5)],
      ),
    ],
  ],
  ["a :: 'b'::$0::a::null.int", [ion.annotated(["a", "b", SYMBOL_ZERO, "a"], ion.null("int"))]],
  ["// c\n1/* c */2 // c", ints(1, 2)],
  [
    "$ion_1_0 '$ion_1_0' $2 [$ion_1_0] '$ion_1_1'",
    [ion.list(ion.symbol("$ion_1_0")), ion.symbol("$ion_1_1")],
  ],
  [
    '{"a": [1.5, 2e0, null, "\\/"]}',
    [ion.struct(["a", ion.list(dec(15, -1), ion.float(2), ion.null(), ion.string("/"))])],
  ],
])("reads %j", (text, values) => {
  expect(load(text).map(plain)).toEqual(values.map(plain));
});

it("gives an int as a number while that is exact", () => {
  expect(load("9007199254740991 -9007199254740992").map(({ value }) => value)).toEqual([
    2 ** 53 - 1,
    -(2n ** 53n),
  ]);
});

it.each([
  ["[1, 2", "unexpected-eof"],
  ['"abc', "unexpected-eof"],
  ["/* a", "unexpected-eof"],
  ["a::", "unexpected-eof"],
  ["[1 2]", "unexpected-character"],
  ["[,]", "unexpected-character"],
  ["{a 1}", "unexpected-character"],
  ["+", "unexpected-character"],
  ['"a\nb"', "unexpected-character"],
  ["(:values 1)", "unexpected-character"],
  ['"\\q"', "invalid-escape"],
  ['"\\ud83d"', "invalid-escape"],
  ["null.foo", "invalid-null"],
  ["01", "invalid-number"],
  ["1__0", "invalid-number"],
  ["1a", "invalid-number"],
  ["2007-02-29", "invalid-timestamp"],
  ["2007-02-23T12:14 ", "invalid-timestamp"],
  ["0001-01-01T00:00+00:01", "invalid-timestamp"],
  ["{{ a }}", "invalid-lob"],
  ['{{"é"}}', "invalid-lob"],
  ["{null:1}", "invalid-field-name"],
  ["$ion_1_1 a::(:none)", "invalid-annotation"],
  ["$ion_2_0", "unsupported-version"],
  ["$10", "symbol-out-of-range"],
])("refuses %j as %s", (text, code) => {
  expect(errorOf(() => load(text)).code).toBe(code);
});
