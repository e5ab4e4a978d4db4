import type { IonType } from "../model/value.js";

/** binary/opcodes.md. Those that end in 0 and name a range hold a length or a form in the low nibble. */
export const OP = {
  macro12Bit: 0x40,
  macro20Bit: 0x50,
  int: 0x60,
  floatZero: 0x6a,
  true: 0x6e,
  false: 0x6f,
  decimal: 0x70,
  shortTimestamp: 0x80,
  string: 0x90,
  inlineSymbol: 0xa0,
  list: 0xb0,
  sexp: 0xc0,
  struct: 0xd0,
  versionMarker: 0xe0,
  symbol1Byte: 0xe1,
  symbol2Bytes: 0xe2,
  symbolFlex: 0xe3,
  /** This and the next two: one, two, or a length and any number. */
  addressAnnotations: 0xe4,
  flexSymAnnotations: 0xe7,
  null: 0xea,
  typedNull: 0xeb,
  nop: 0xec,
  longNop: 0xed,
  systemSymbol: 0xee,
  systemMacro: 0xef,
  end: 0xf0,
  delimitedList: 0xf1,
  delimitedSexp: 0xf2,
  delimitedStruct: 0xf3,
  macroFlex: 0xf4,
  macroWithLength: 0xf5,
  longInt: 0xf6,
  longDecimal: 0xf7,
  longTimestamp: 0xf8,
  longString: 0xf9,
  longSymbol: 0xfa,
  longList: 0xfb,
  longSexp: 0xfc,
  longStruct: 0xfd,
  blob: 0xfe,
  clob: 0xff,
} as const;

/** binary/e_expressions.md. */
export const MACRO_12_BIT_BIAS = 64;
export const MACRO_20_BIT_BIAS = 4160;

/** binary/values/symbol.md. */
export const SYMBOL_2_BYTE_BIAS = 256;
export const SYMBOL_FLEX_BIAS = 65_792;

/** binary/primitives/flex_sym.md: the escape for `$0`; those of the system symbols follow it. */
export const FLEX_SYM_ZERO = 0x60;

/** A variadic argument's two bits in the bitmap (binary/e_expressions.md). */
export const ARGUMENT = { absent: 0, single: 1, group: 2 } as const;

/** binary/values/null.md, by the byte after `typedNull`. */
export const NULL_TYPES: readonly IonType[] = [
  "bool",
  "int",
  "float",
  "decimal",
  "timestamp",
  "string",
  "symbol",
  "blob",
  "clob",
  "list",
  "sexp",
  "struct",
];

/** binary/values/timestamp.md, by the low nibble. */
export const SHORT_TIMESTAMP_LENGTHS: readonly number[] = [1, 2, 2, 4, 5, 6, 7, 8, 5, 5, 7, 8, 9];

export const FLEX_LENGTH = -1;
export const DELIMITED = -2;

/** For each opcode that begins a non-null value: its type, and the length of its content. */
export const VALUE_TYPES = new Array<IonType | undefined>(256).fill(undefined);
export const VALUE_LENGTHS = new Int8Array(256);

function define(first: number, type: IonType, lengths: readonly number[]): void {
  lengths.forEach((length, index) => {
    VALUE_TYPES[first + index] = type;
    VALUE_LENGTHS[first + index] = length;
  });
}

const NIBBLES = Array.from({ length: 16 }, (_, nibble) => nibble);
define(OP.int, "int", NIBBLES.slice(0, 9));
define(OP.floatZero, "float", [0, 2, 4, 8]);
define(OP.true, "bool", [0, 0]);
define(OP.decimal, "decimal", NIBBLES);
define(OP.shortTimestamp, "timestamp", SHORT_TIMESTAMP_LENGTHS);
define(OP.string, "string", NIBBLES);
define(OP.inlineSymbol, "symbol", NIBBLES);
define(OP.list, "list", NIBBLES);
define(OP.sexp, "sexp", NIBBLES);
define(OP.struct, "struct", [0]);
define(OP.struct + 2, "struct", NIBBLES.slice(2));
define(OP.delimitedList, "list", [DELIMITED]);
define(OP.delimitedSexp, "sexp", [DELIMITED]);
define(OP.delimitedStruct, "struct", [DELIMITED]);
(
  ["int", "decimal", "timestamp", "string", "symbol", "list", "sexp", "struct", "blob", "clob"] as const
).forEach((type, index) => define(OP.longInt + index, type, [FLEX_LENGTH]));

export function beginsEExpression(opcode: number): boolean {
  return (
    opcode < OP.int || opcode === OP.systemMacro || opcode === OP.macroFlex || opcode === OP.macroWithLength
  );
}
