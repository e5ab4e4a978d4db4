import { ion, makeValue, withAnnotations } from "../../../codec/index.js";
import { type Code, type Piece, type Syntax, utf8 } from "./piece.js";

/** binary.md "Typed Value Formats". */
export const TYPE_CODES = {
  padding: 0x0,
  int: 0x2,
  "negative-int": 0x3,
  float: 0x4,
  decimal: 0x5,
  timestamp: 0x6,
  symbol: 0x7,
  string: 0x8,
  clob: 0x9,
  blob: 0xa,
  list: 0xb,
  sexp: 0xc,
  struct: 0xd,
  wrapper: 0xe,
} as const;

export type TypeName = keyof typeof TYPE_CODES;

export const LENGTH_FOLLOWS = 14;
export const SORTED_STRUCT: Code = "\xd1";

const byte = String.fromCharCode;

export function fromHex(hex: string): Code {
  return Buffer.from(hex.replaceAll(" ", ""), "hex").toString("latin1");
}

export function uInt(value: number | bigint): Code {
  if (value < 0x100) return value > 0 ? byte(Number(value)) : "";
  return uInt(typeof value === "bigint" ? value >> 8n : Math.floor(value / 0x100)) + byte(lowBits(value, 8));
}

export function varUInt(value: number | bigint, endFlag = 0x80): Code {
  const last = byte(lowBits(value, 7) | endFlag);
  if (value < 0x80) return last;
  return varUInt(typeof value === "bigint" ? value >> 7n : Math.floor(value / 0x80), 0) + last;
}

function lowBits(value: number | bigint, count: number): number {
  return typeof value === "bigint" ? Number(BigInt.asUintN(count, value)) : value % 2 ** count;
}

/** The VarInt of `-magnitude`. */
export function negativeVarInt(magnitude: number): Code {
  const groups = varUInt(magnitude);
  const first = groups.charCodeAt(0);
  return first & 0x40 ? `\x40${groups}` : byte(first | 0x40) + groups.slice(1);
}

export function header(type: TypeName, length: number | bigint): Code {
  const high = TYPE_CODES[type] << 4;
  return length < LENGTH_FOLLOWS
    ? byte(high | Number(length))
    : byte(high | LENGTH_FOLLOWS) + varUInt(length);
}

export function typed(type: TypeName, content: Code): Code {
  return header(type, content.length) + content;
}

/** The bytes that a value takes, with content of this length. */
export function encodedLength(length: number): number {
  return header("string", length).length + length;
}

function codes(pieces: readonly Piece[]): Code {
  return pieces.map(({ code }) => code).join("");
}

const VERSION_MARKER = "\xe0\x01\x00\xea";

export const BINARY: Syntax = {
  encoding: "binary",
  versionMarker: VERSION_MARKER,
  start: VERSION_MARKER,
  separator: "",
  int: (value) => ({ code: typed("int", uInt(value)), value: ion.int(value) }),
  string: (text) => ({ code: typed("string", utf8(text)), value: ion.string(text) }),
  symbol: ({ id, token }) => ({ code: typed("symbol", uInt(id)), value: ion.symbol(token) }),
  annotated(names, { code, value }) {
    const ids = names.map(({ id }) => varUInt(id)).join("");
    const tokens = names.map(({ token }) => token);
    return {
      code: typed("wrapper", varUInt(ids.length) + ids + code),
      value: withAnnotations(value, tokens),
    };
  },
  sequence(type, elements) {
    const values = elements.map(({ value }) => value);
    return { code: typed(type, codes(elements)), value: makeValue(type, values) };
  },
  struct(fields) {
    const content = fields.map(([{ id }, { code }]) => varUInt(id) + code).join("");
    const values = fields.map(([{ token }, { value }]) => ({ name: token, value }));
    return { code: typed("struct", content), value: makeValue("struct", values) };
  },
};
