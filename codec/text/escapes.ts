import type { RawReader } from "../raw/raw-reader.js";
import { BACKSLASH, CR, digitValue, LF } from "./characters.js";
import { peek, unexpected } from "./scanning.js";

/** spec.md "Escape Characters". */
const SIMPLE_ESCAPES = new Map(
  Object.entries({ 0: "\0", a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r" })
    .concat([..."\"'/?\\"].map((same) => [same, same]))
    .map(([letter, meaning]) => [letter.charCodeAt(0), meaning]),
);

const LETTER_X = 0x78;
const HEX_DIGIT_COUNTS = new Map([
  [LETTER_X, 2],
  [0x75, 4],
  [0x55, 8],
]);

function hexDigits(reader: RawReader, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = digitValue(peek(reader.bytes, at));
    if (digit > 15) unexpected(reader, at, "a hexadecimal digit", "invalid-escape");
    value = value * 16 + digit;
  }
  return value;
}

/**
 * The text between two quotes, with escapes replaced and line ends normalised (stringclob.md "Text Format").
 * For a clob each character stands for one byte.
 */
export function unescape(reader: RawReader, start: number, end: number, isClob: boolean): string {
  const { bytes } = reader;
  let text = "";
  let runStart = start;
  let at = start;
  while (at < end) {
    const byte = bytes[at];
    if (byte !== BACKSLASH && byte !== CR) {
      at++;
      continue;
    }
    text += reader.decodeText(runStart, at);
    if (byte === CR) text += "\n";
    else at++;
    const letter = bytes[at++]!;
    const digitCount = isClob && letter !== LETTER_X ? undefined : HEX_DIGIT_COUNTS.get(letter);
    if (letter === CR || letter === LF) {
      if (letter === CR && bytes[at] === LF) at++;
    } else if (digitCount !== undefined) {
      const point = hexDigits(reader, at, digitCount);
      if (point > 0x10ffff) reader.fail("invalid-escape", "the escape is beyond U+10FFFF", at - 2);
      text += String.fromCodePoint(point);
      at += digitCount;
    } else {
      text += SIMPLE_ESCAPES.get(letter) ?? unexpected(reader, at - 1, "a known escape", "invalid-escape");
    }
    runStart = at;
  }
  text += reader.decodeText(runStart, end);
  // An escaped pair is read as one code point, as in JSON; half a pair is not Unicode.
  if (!text.isWellFormed()) reader.fail("invalid-escape", "an escaped surrogate lacks its other half", start);
  return text;
}
