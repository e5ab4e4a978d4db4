import type { IonType } from "../../../codec/index.js";
import { type Format, FORMATS } from "./format.js";

const TEXT: readonly Format[] = ["1.0 text", "1.1 text"];
const BINARY: readonly Format[] = ["1.0 binary", "1.1 binary"];
const ION_1_0: readonly Format[] = ["1.0 text", "1.0 binary"];
const ION_1_1: readonly Format[] = ["1.1 text", "1.1 binary"];
const TEXT_1_1: readonly Format[] = ["1.1 text"];
const BINARY_1_0: readonly Format[] = ["1.0 binary"];
const BINARY_1_1: readonly Format[] = ["1.1 binary"];

/** What a twist can change: values of one type, any value, or what precedes a top-level value. */
export type Target = IonType | "any" | "top level";

const QUOTED: readonly Target[] = ["string", "symbol", "clob"];
const REAL: readonly Target[] = ["float", "decimal"];
const CONTAINER: readonly Target[] = ["list", "sexp", "struct"];

type Scope = readonly [formats: readonly Format[], ...targets: Target[]];

/**
 * Every way to depart from the plainest spelling, and where it is worth trying. A twist that is
 * listed with a type and with `any` also applies to field names and annotations.
 */
const SCOPES = {
  "version marker": [FORMATS, "top level"],
  "new symbol table": [FORMATS, "top level"],
  "appended symbols": [FORMATS, "top level"],
  "unused symbols": [FORMATS, "top level"],
  "symbol declared twice": [FORMATS, "top level"],
  "gap in the table": [ION_1_0, "top level"],
  "missing import": [ION_1_0, "top level"],
  "ignored table field": [ION_1_0, "top level"],
  "second table annotation": [ION_1_0, "top level"],
  "symbols before imports": [ION_1_0, "top level"],
  "table spelled like its data": [ION_1_0, "top level"],
  "module directive": [ION_1_1, "top level"],
  "symbol table struct": [ION_1_1, "top level"],

  whitespace: [TEXT, "any"],
  "no whitespace": [TEXT, "any", "sexp", "symbol"],
  "block comment": [TEXT, "any"],
  "line comment": [TEXT, "any"],
  "comment at the end": [TEXT, "top level"],
  "CR line end": [TEXT, "any", "string"],
  "trailing comma": [TEXT, "list", "struct"],
  "null.null": [TEXT, "null"],
  hexadecimal: [TEXT, "int"],
  "binary digits": [TEXT, "int"],
  "leading zeros": [TEXT, "int", ...REAL],
  "minus zero": [TEXT, "int", ...REAL],
  underscores: [TEXT, "int", ...REAL],
  "upper case": [TEXT, "int", ...REAL, ...QUOTED],
  "decimal point": [TEXT, ...REAL],
  "plus sign": [TEXT, ...REAL, "timestamp"],
  "exact digits": [TEXT, "float"],
  "T after a date": [TEXT, "timestamp"],
  "named escape": [TEXT, "any", ...QUOTED],
  "2-digit escape": [TEXT, "any", ...QUOTED],
  "4-digit escape": [TEXT, "any", "string", "symbol"],
  "8-digit escape": [TEXT, "any", "string", "symbol"],
  "line continuation": [TEXT, "any", ...QUOTED],
  "raw whitespace": [TEXT, ...QUOTED],
  "long string": [TEXT, "any", "string", "clob"],
  "split long string": [TEXT, "any", "string", "clob"],
  "quoted symbol": [TEXT, "any", "symbol"],
  "string as field name": [TEXT, "any"],
  operator: [TEXT, "symbol", "sexp"],
  "symbol ID": [TEXT, "any", "symbol"],
  "whitespace in a lob": [TEXT, "blob", "clob"],

  NOP: [BINARY, "any"],
  "trailing NOP": [BINARY, "top level", ...CONTAINER],
  "length field": [BINARY, "any"],
  "padded length": [BINARY, "any"],
  "padded symbol ID": [BINARY, "any", "symbol"],
  "padded integer": [BINARY, "int", "decimal", "timestamp"],
  "padded exponent": [BINARY, "decimal", "timestamp"],
  "32-bit float": [BINARY, "float"],
  "64-bit zero": [BINARY, "float"],
  "NaN payload": [BINARY, "float"],
  "negative null.int": [BINARY_1_0, "int"],
  "minus zero exponent": [BINARY_1_0, "decimal"],
  "padded timestamp field": [BINARY_1_0, "timestamp"],
  "ignored fraction": [BINARY_1_0, "timestamp"],
  "sorted struct": [BINARY_1_0, "struct"],
  "16-bit float": [BINARY_1_1, "float"],
  "short timestamp": [BINARY_1_1, "timestamp"],
  "offset field": [BINARY_1_1, "timestamp"],
  delimited: [BINARY_1_1, "any", ...CONTAINER],
  "inline text": [BINARY_1_1, "any", "symbol"],
  "system symbol": [BINARY_1_1, "any", "symbol"],
  FlexSym: [BINARY_1_1, "any"],

  none: [ION_1_1, "any"],
  values: [ION_1_1, "any"],
  default: [ION_1_1, "any"],
  annotate: [ION_1_1, "any"],
  "spliced children": [ION_1_1, ...CONTAINER],
  sum: [ION_1_1, "int"],
  make_decimal: [ION_1_1, "decimal"],
  make_string: [ION_1_1, "string"],
  make_symbol: [ION_1_1, "symbol"],
  make_list: [ION_1_1, "list"],
  make_sexp: [ION_1_1, "sexp"],
  make_struct: [ION_1_1, "struct"],
  "argument group": [ION_1_1, "any"],
  "macro address": [ION_1_1, "any"],
  "qualified macro": [TEXT_1_1, "any"],
} as const satisfies Record<string, Scope>;

export type Twist = keyof typeof SCOPES;

/** The twists of one value. The number picks among a twist's variants and places: see `Style`. */
export type Twists = Readonly<Partial<Record<Twist, number>>>;

export const TWISTS = Object.keys(SCOPES) as readonly Twist[];

export function isTwist(name: string): name is Twist {
  return Object.hasOwn(SCOPES, name);
}

export function twistsFor(format: Format, target: Target): Twist[] {
  return TWISTS.filter((twist) => {
    const [formats, ...targets]: Scope = SCOPES[twist];
    return formats.includes(format) && targets.includes(target);
  });
}
