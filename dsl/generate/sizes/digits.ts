import { decimal, ion, timestamp } from "../../../codec/index.js";
import { digits, letters } from "./content.js";
import type { SizeFamily } from "./family.js";
import { documentOf, type Piece, times } from "./piece.js";
import { rulesOf } from "./rules.js";
import { stepsOf } from "./steps.js";
import { TEXT } from "./text.js";

// Counts that only text has. In binary, a number's digits are its length.

/** Each side of what 32, 64 and 128 bits and a double hold, and of Python's default limit. */
const DIGITS = [3, 4, 6, 7, 9, 10, 15, 16, 18, 19, 20, 38, 39, 40, 309, 310, 4300, 4301];

function int(code: string): Piece {
  return { code, value: ion.int(BigInt(code)) };
}

function pointed(count: number): Piece {
  const all = digits(count);
  const whole = Math.ceil(count / 2);
  const value = ion.decimal(decimal(-BigInt(all), whole - count));
  return { code: `-${all.slice(0, whole)}.${all.slice(whole)}`, value };
}

function fraction(count: number): Piece {
  const all = digits(count);
  const fields = { year: 2011, month: 2, day: 3, hour: 4, minute: 5, second: 6, offset: 0 };
  const value = ion.timestamp(timestamp({ ...fields, fraction: decimal(BigInt(all), -count) }));
  return { code: `2011-02-03T04:05:06.${all}Z`, value };
}

/** Exactly 1.5, so that no rule of rounding is at stake, and only the exponent makes it so. */
function float(count: number): Piece {
  return { code: `15${"0".repeat(count - 2)}e-${count - 1}`, value: ion.float(1.5) };
}

function segments(count: number): Piece {
  const text = letters(count);
  return { code: times(count, (index) => `'''${text[index]}'''`).join(" "), value: ion.string(text) };
}

function family(name: string, topic: string, subject: string, make: (count: number) => Piece): SizeFamily {
  const unit = name.slice(name.lastIndexOf("-") + 1);
  return {
    name: `count/${name}/text`,
    encoding: "text",
    unit,
    rules: rulesOf("text", topic),
    least: 2,
    steps: stepsOf(
      unit === "digits"
        ? { everywhere: DIGITS, plain: [70_000] }
        : { everywhere: [300], plain: [10_000], raised: [70_000, 2 ** 20], bytesEach: 8 },
    ),
    recipe: (size) => `${size} ${unit} in ${subject}`,
    build: (size) => documentOf(TEXT, [make(size)]),
  };
}

export const TEXT_COUNTS: readonly SizeFamily[] = [
  family("int-digits", "int", "one int", (count) => int(digits(count))),
  family("hex-digits", "int", "one hexadecimal int", (count) =>
    int(`0x${digits(count).replaceAll("1", "f")}`),
  ),
  family("decimal-digits", "decimal", "one decimal, half of them after the point", pointed),
  family("float-digits", "float", "one float that equals 1.5", float),
  family("fraction-digits", "timestamp", "the fractional seconds of one timestamp", fraction),
  family("string-segments", "segments", "one long string", segments),
];
