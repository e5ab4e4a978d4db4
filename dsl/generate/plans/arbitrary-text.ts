import fc from "fast-check";
import type { Name } from "./plan.js";

const CODE_POINT_EDGES = [
  0x7f, 0x80, 0x85, 0xa0, 0xff, 0x100, 0x7ff, 0x800, 0x2028, 0xd7ff, 0xe000, 0xfeff, 0xfffd, 0xffff, 0x10000,
  0x1f600, 0x10ffff,
];

function characters(min: number, max: number): fc.Arbitrary<string> {
  return fc.integer({ min, max }).map((code) => String.fromCodePoint(code));
}

const character = fc.oneof(
  { weight: 4, arbitrary: characters(0x61, 0x7a) },
  { weight: 2, arbitrary: characters(0x20, 0x7e) },
  { weight: 3, arbitrary: fc.constantFrom(..."'''\"\\/*?{}\n\n\r\t\v\f\0\x07\b 0") },
  { weight: 2, arbitrary: fc.constantFrom(...CODE_POINT_EDGES.map((code) => String.fromCodePoint(code))) },
  {
    weight: 1,
    arbitrary: fc.oneof(characters(0, 0x1f), characters(0xa0, 0xd7ff), characters(0x10000, 0x10ffff)),
  },
);

/** Sizes in bytes around which a length changes its form. */
const boundarySize = fc.oneof(
  { weight: 400, arbitrary: fc.integer({ min: 11, max: 17 }) },
  { weight: 100, arbitrary: fc.constantFrom(63, 64, 65, 126, 127, 128, 255, 256) },
  { weight: 1, arbitrary: fc.constantFrom(16383, 16384) },
);

const shortText = fc.string({ unit: character, maxLength: 6 });

export const texts = fc.oneof(
  { weight: 4, arbitrary: shortText },
  {
    weight: 1,
    arbitrary: fc
      .tuple(shortText, boundarySize)
      .map(([text, size]) => "a".repeat(Math.max(0, size - Buffer.byteLength(text))) + text),
  },
);

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from("a'\"\\/}\n\r\0"), 0x7f, 0x80, 0xff));
const shortBytes = fc.array(byte, { maxLength: 7 });

export const lobs = fc
  .tuple(
    shortBytes,
    fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, { weight: 1, arbitrary: boundarySize }),
  )
  .map(([start, size]) =>
    Uint8Array.from({ length: Math.max(size, start.length) }, (_, i) => start[i] ?? 0x61),
  );

const LOOKALIKES = [
  "null",
  "true",
  "false",
  "nan",
  "inf",
  "null.int",
  "nullx",
  "int",
  "$",
  "$0",
  "$10",
  "$1a",
  "_1",
  "e0",
  "1",
  "a b",
  "::",
];
const SYSTEM_TEXTS = [
  "",
  "name",
  "version",
  "imports",
  "symbols",
  "max_id",
  "values",
  "use",
  "$ion",
  "$ion_1_0",
  "$ion_symbol_table",
];

export const operators = fc.oneof(
  fc.string({ unit: fc.constantFrom(..."!#%&*+-./;<=>?@^`|~"), minLength: 1, maxLength: 3 }),
  fc.constantFrom("+", "-", ".", "/", "*", "--", "//", "/*", "*/", "+inf"),
);

/** `$0` is drawn either way, so that leaving it out changes nothing else in a document. */
export function names(symbolZero: boolean): fc.Arbitrary<Name> {
  return fc.oneof(
    // So few that names repeat, in a struct and in a table.
    { weight: 8, arbitrary: fc.constantFrom("a", "b", "c", "Z_9$") },
    { weight: 3, arbitrary: fc.constantFrom(...LOOKALIKES) },
    { weight: 3, arbitrary: fc.constantFrom(...SYSTEM_TEXTS) },
    { weight: 1, arbitrary: operators },
    { weight: 4, arbitrary: texts },
    { weight: 1, arbitrary: fc.constant(symbolZero ? undefined : "a") },
  );
}
