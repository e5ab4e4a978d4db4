import { decimal, ion, timestamp, type Value } from "../../../codec/index.js";
import { BINARY, fromHex, typed } from "./binary.js";
import { letters } from "./content.js";
import { type Code, lob, utf8 } from "./piece.js";

/** Top-level bytes, of which `token` is the part to be cut at each place inside it. */
export interface Sample {
  readonly before: Code;
  readonly token: Code;
  readonly after: Code;
  readonly values: readonly Value[];
}

/** The token stands between « and », or else is the whole. */
function sample(marked: string, encode: (part: string) => Code, values: Value[]): Sample {
  const parts = marked.split(/[«»]/).map(encode);
  const [before, token, after] = parts.length === 1 ? ["", parts[0], ""] : parts;
  return { before: before!, token: token!, after: after!, values };
}

const text = (marked: string, ...values: Value[]): Sample => sample(marked, utf8, values);
const hex = (marked: string, ...values: Value[]): Sample => sample(marked, fromHex, values);

const { int, string, symbol } = ion;
const MOMENT = { year: 2011, month: 2, day: 3, hour: 4, minute: 5, second: 6, fraction: decimal(7, -1) };
const moment = (offset: number): Value => ion.timestamp(timestamp({ ...MOMENT, offset }));

/** By family. What a library may lack altogether has a family to itself, so that the gap hides nothing. */
export const TEXT_SAMPLES: Record<string, () => Sample[]> = {
  "utf-8": () => [text('"«é»"', string("é")), text("'«€»'", symbol("€")), text('"«😀»"', string("😀"))],
  escapes: () => [
    text('"«\\n»"', string("\n")),
    text('"«\\x41»"', string("A")),
    text('"«\\u20ac»"', string("€")),
  ],
  "long-escape": () => [text('"«\\U0001f600»"', string("😀"))],
  "line-ends": () => [text('"a«\\\r\n»b"', string("ab")), text("'''a«\r\n»b''' 1", string("a\nb"), int(1))],
  quotes: () => [
    text("«'''»a''' 1", string("a"), int(1)),
    text("'''a«''' '''»b''' 1", string("ab"), int(1)),
    text("''", symbol("")),
  ],
  lobs: () => [text("{{QQ==}}", lob("blob", "A")), text('«{{"»a"}}', lob("clob", "a"))],
  comments: () => [text("«//»a\n1", int(1)), text("«/**/»1", int(1))],
  keywords: () => [
    text("null.int", ion.null("int")),
    text("true", ion.bool(true)),
    text("false", ion.bool(false)),
  ],
  numbers: () => [
    text("-12", int(-12)),
    text("0x1F", int(31)),
    text("1.5d-2", ion.decimal(decimal(15, -3))),
    text("5e-1", ion.float(0.5)),
    text("nan", ion.float(NaN)),
    text("+inf", ion.float(Infinity)),
    text("-inf", ion.float(-Infinity)),
  ],
  "base-two": () => [text("0b10", int(2))],
  underscores: () => [text("1_2", int(12))],
  timestamp: () => [text("2011-02-03T04:05:06.7+08:09", moment(489))],
  symbols: () => [
    text("ab", symbol("ab")),
    text("$4", symbol("name")),
    text("(«<=»)", ion.sexp(symbol("<="))),
    text("«a::»1", ion.annotated(["a"], int(1))),
    text("{«a:»1}", ion.struct(["a", int(1)])),
  ],
  "version-marker": () => [text("$ion_1_0")],
};

/** A value whose length takes two bytes, cut in its header and where its content begins. */
function longHeader(code: Code, ...values: Value[]): Sample {
  return { before: "", token: code.slice(0, 4), after: code.slice(4), values };
}

function headers(): Sample[] {
  const content = letters(130);
  const inner = BINARY.string(content);
  const list = BINARY.sequence("list", [inner]);
  return [
    longHeader(inner.code, inner.value),
    longHeader(typed("blob", content), lob("blob", content)),
    longHeader(list.code, list.value),
    longHeader(typed("struct", `\x84${inner.code}`), ion.struct(["name", inner.value])),
  ];
}

/** Makes ID 128, which takes two bytes in a field name or annotation, mean `w`. */
function wideIds(): Sample[] {
  const { code } = BINARY.sequence("list", [...letters(118).toUpperCase(), "w"].map(BINARY.string));
  const table = typed("wrapper", `\x81\x83${typed("struct", `\x87${code}`)}`);
  return [
    { before: "", token: table.slice(0, 6), after: table.slice(6), values: [] },
    hex("«D3 01 80 20»", ion.struct(["w", int(0)])),
    hex("«E4 82 01 80 20»", ion.annotated(["w"], int(0))),
    hex("71 80", symbol("w")),
  ];
}

export const BINARY_SAMPLES: Record<string, () => Sample[]> = {
  "utf-8": () => [
    hex("82 «C3 A9»", string("é")),
    hex("83 «E2 82 AC»", string("€")),
    hex("84 «F0 9F 98 80»", string("😀")),
  ],
  numbers: () => [
    hex("32 01 02", int(-258)),
    hex("48 3F F1 23 45 67 89 AB CD", ion.float(0x11_2345_6789_abcd / 2 ** 52)),
    hex("54 40 C1 81 02", ion.decimal(decimal(-258, -65))),
  ],
  "float-32": () => [hex("44 3F 92 34 56", ion.float(0x92_3456 / 2 ** 23))],
  timestamp: () => [hex("6B 01 F0 0F DB 82 83 80 85 86 C1 07", moment(240))],
  headers,
  symbols: wideIds,
  "sorted-struct": () => [hex("«D1 82 84» 20", ion.struct(["name", int(0)]))],
  padding: () => [longHeader(typed("padding", letters(130)))],
  "version-marker": () => [hex("E0 01 00 EA")],
};
