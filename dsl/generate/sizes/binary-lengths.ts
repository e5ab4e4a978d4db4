import { decimal, ion, timestamp } from "../../../codec/index.js";
import { BINARY, fromHex, negativeVarInt, SORTED_STRUCT, typed, varUInt } from "./binary.js";
import { filler, letters, mixedWidths, octets } from "./content.js";
import type { SizeFamily } from "./family.js";
import { bytesOf, type Code, documentOf, lob, type Part, type Piece } from "./piece.js";
import { crossings, place, placedRecipe, type Placement, PLACEMENT_NAMES } from "./placements.js";
import { rulesOf } from "./rules.js";
import { around, type Ladder, largeSizes, stepsOf } from "./steps.js";
import { NAME, VERSION } from "./symbols.js";

/** A type of value, with content of any length from `least`. */
interface Kind {
  readonly least: number;
  /** A number stops short of 2^21 bytes, which is past the limit on digits. */
  readonly isNumber?: true;
  make(length: number): Piece;
}

/** It needs every byte, with or without a sign bit. */
function magnitude(length: number): { code: Code; value: bigint } {
  const code = `\x5a${octets(length - 1)}`;
  return { code, value: BigInt(`0x${bytesOf(code).toString("hex")}`) };
}

function int(type: "int" | "negative-int", length: number): Piece {
  const { code, value } = magnitude(length);
  return { code: typed(type, code), value: ion.int(type === "int" ? value : -value) };
}

function longDecimal(length: number): Piece {
  const { code, value } = magnitude(length - 1);
  return { code: typed("decimal", negativeVarInt(2) + code), value: ion.decimal(decimal(value, -2)) };
}

const TO_THE_SECOND = fromHex("80 0F DB 82 83 84 85 86");

function longTimestamp(length: number): Piece {
  const room = length - TO_THE_SECOND.length;
  const placesFor = (bytes: number): number => Math.ceil(bytes * Math.log10(256));
  let width = 1;
  while (negativeVarInt(placesFor(room - width)).length > width) width++;
  // The exponent must fill the bytes that the coefficient leaves it.
  const places = Math.max(placesFor(room - width), 2 ** (7 * width - 8));
  const { code, value } = magnitude(room - width);
  const fields = { year: 2011, month: 2, day: 3, hour: 4, minute: 5, second: 6, offset: 0 };
  return {
    code: typed("timestamp", TO_THE_SECOND + negativeVarInt(places) + code),
    value: ion.timestamp(timestamp({ ...fields, fraction: decimal(value, -places) })),
  };
}

function longLob(type: "clob" | "blob", length: number): Piece {
  const content = octets(length);
  return { code: typed(type, content), value: lob(type, content) };
}

function longStruct(length: number): Piece {
  return BINARY.struct(filler(length, 1).map((piece, index) => [index === 0 ? NAME : VERSION, piece]));
}

const KINDS: Record<string, Kind> = {
  int: { least: 1, isNumber: true, make: (length) => int("int", length) },
  "negative-int": { least: 1, isNumber: true, make: (length) => int("negative-int", length) },
  decimal: { least: 2, isNumber: true, make: longDecimal },
  timestamp: { least: 10, isNumber: true, make: longTimestamp },
  string: { least: 0, make: (length) => BINARY.string(letters(length)) },
  "non-ascii-string": { least: 0, make: (length) => BINARY.string(mixedWidths(length)) },
  clob: { least: 0, make: (length) => longLob("clob", length) },
  blob: { least: 0, make: (length) => longLob("blob", length) },
  list: { least: 0, make: (length) => BINARY.sequence("list", filler(length)) },
  sexp: { least: 0, make: (length) => BINARY.sequence("sexp", filler(length)) },
  struct: { least: 2, make: longStruct },
};

/** Each takes 2 MiB, so by default a type gets both sides bare, and one that only its layers cross. */
function defaultsAtTwoMiB(kind: string, placement: Placement): number[] {
  if (kind === "non-ascii-string") return placement === "bare" ? [2 ** 21] : [];
  if (placement === "bare") return around(2 ** 21);
  if (placement === "contained-annotated") return [2 ** 21 - 1];
  return kind === "string" && placement === "annotated" ? crossings(placement, 2 ** 21).slice(2) : [];
}

function ladder(kind: string, placement: Placement): Ladder {
  const { least, isNumber } = KINDS[kind]!;
  const small = [...crossings(placement, 14), ...crossings(placement, 2 ** 7)].filter(
    (size) => size >= least,
  );
  const everywhere = [...small, ...(placement === "bare" ? around(2 ** 14) : [])];
  if (placement === "contained-annotated") everywhere.push(2 ** 14 - 1);
  const plain = crossings(placement, 2 ** 14);
  if (isNumber) return { everywhere, plain };
  if (kind === "non-ascii-string" && placement === "bare") everywhere.push(2 ** 21);
  const goesFurther = placement === "bare" || placement === "contained-annotated";
  return {
    everywhere,
    plain: [...plain, ...defaultsAtTwoMiB(kind, placement)],
    raised: [...crossings(placement, 2 ** 21), ...(goesFurther ? largeSizes() : [])],
  };
}

function family(
  kind: string,
  placement: Placement,
  least: number,
  sizes: Ladder,
  make: (length: number) => Part,
): SizeFamily {
  return {
    name: `length/${kind}/${placement}/binary`,
    encoding: "binary",
    unit: "bytes",
    rules: rulesOf("binary", "length", kind, ...(placement.endsWith("annotated") ? ["annotation"] : [])),
    least,
    steps: stepsOf(sizes),
    recipe: (size) => placedRecipe(placement, `one ${kind.replace(/-(?!ascii)/, " ")} of ${size} bytes`),
    build: (size) => documentOf(BINARY, [make(size)]),
  };
}

function sortedStruct(length: number): Piece {
  const { code, value } = longStruct(length);
  return { code: SORTED_STRUCT + varUInt(length) + code.slice(-length), value };
}

/** For what no writer is bound to write again, so that only the reader is tried. */
const READ_ONLY: Ladder = { everywhere: around(14, 2 ** 7, 2 ** 14), raised: around(2 ** 21) };

export const BINARY_LENGTHS: readonly SizeFamily[] = [
  ...Object.entries(KINDS).flatMap(([name, kind]) =>
    PLACEMENT_NAMES.map((placement) =>
      family(name, placement, kind.least, ladder(name, placement), (length) =>
        place(BINARY, placement, kind.make(length)),
      ),
    ),
  ),
  family("sorted-struct", "bare", 2, READ_ONLY, sortedStruct),
  family("padding", "bare", 0, READ_ONLY, (length) => typed("padding", octets(length))),
];
