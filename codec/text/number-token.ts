import type { Decimal } from "../model/decimal.js";
import { add, type Int, negate, toInt } from "../model/int.js";
import type { RawReader } from "../raw/raw-reader.js";
import {
  digitValue,
  DOT,
  END,
  isDigit,
  MINUS,
  NUMERIC_STOP,
  PLUS,
  UNDERSCORE,
  UPPER_T,
  ZERO,
} from "./characters.js";
import { peek, startsComment, unexpected } from "./scanning.js";

const LOWER_CASE = 0x20;
const [LETTER_B, LETTER_D, LETTER_E, LETTER_X] = [0x62, 0x64, 0x65, 0x78];

/** These are exact doubles, so one multiplication or division by them rounds correctly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

export function endsNumber(bytes: Uint8Array, at: number): boolean {
  const byte = peek(bytes, at);
  return byte === END || NUMERIC_STOP[byte] === 1 || startsComment(bytes, at);
}

/**
 * Scans ints, floats and decimals (spec.md "Integers", "Real Numbers"). The digits are summed on the way,
 * so that a number that fits a double is never turned into a string.
 */
export class NumberToken {
  start = 0;
  private negative = false;
  /** All the digits as one integer; exact only while it is a safe integer. */
  private mantissa = 0;
  private digitCount = 0;
  private fractionDigits = 0;
  private mantissaEnd = 0;

  constructor(private readonly reader: RawReader) {}

  /** Scans from a digit or a minus sign, and leaves `reader.pos` after the token. */
  scan(start: number): "int" | "float" | "decimal" | "timestamp" {
    const { reader } = this;
    const { bytes } = reader;
    this.start = start;
    this.negative = bytes[start] === MINUS;
    this.mantissa = this.digitCount = this.fractionDigits = 0;
    const first = this.negative ? start + 1 : start;
    const leadingZero = bytes[first] === ZERO;
    if (leadingZero) {
      const prefix = peek(bytes, first + 1) | LOWER_CASE;
      if (prefix === LETTER_X || prefix === LETTER_B) {
        this.mantissaEnd = this.scanDigits(first + 2, prefix === LETTER_X ? 16 : 2);
        return this.finish("int", this.mantissaEnd);
      }
    }
    let at = this.scanDecimalDigits(first);
    let byte = peek(bytes, at);
    if ((byte === MINUS || byte === UPPER_T) && at - start === 4 && this.digitCount === 4) {
      while (!endsNumber(bytes, at)) at++;
      reader.pos = at;
      return "timestamp";
    }
    if (leadingZero && this.digitCount > 1)
      reader.fail("invalid-number", "a number may not have leading zeros", first);
    let type: "int" | "float" | "decimal" = "int";
    if (byte === DOT) {
      type = "decimal";
      const wholeDigits = this.digitCount;
      if (isDigit(peek(bytes, ++at))) at = this.scanDecimalDigits(at);
      this.fractionDigits = this.digitCount - wholeDigits;
      byte = peek(bytes, at);
    }
    this.mantissaEnd = at;
    if ((byte | LOWER_CASE) === LETTER_E || (byte | LOWER_CASE) === LETTER_D) {
      type = (byte | LOWER_CASE) === LETTER_E ? "float" : "decimal";
      const sign = peek(bytes, ++at);
      if (sign === PLUS || sign === MINUS) at++;
      at = this.scanExponentDigits(at);
    }
    return this.finish(type, at);
  }

  int(): Int {
    return this.negative ? negate(this.magnitude()) : this.magnitude();
  }

  decimal(): Decimal {
    return { negative: this.negative, magnitude: this.magnitude(), exponent: this.exponent() };
  }

  float(): number {
    const exponent = this.exponent();
    if (this.mantissa > Number.MAX_SAFE_INTEGER || exponent < -22 || exponent > 22) {
      return Number(this.spelling(this.start, this.reader.pos));
    }
    const power = POWERS_OF_TEN[Math.abs(Number(exponent))]!;
    const magnitude = exponent < 0 ? this.mantissa / power : this.mantissa * power;
    return this.negative ? -magnitude : magnitude;
  }

  /** From a digit. The usual number has no underscores, and this tight loop reads all of it. */
  private scanDecimalDigits(from: number): number {
    const { bytes } = this.reader;
    let { mantissa } = this;
    let at = from;
    for (const end = bytes.length; at < end; at++) {
      const digit = bytes[at]! - ZERO;
      if (digit < 0 || digit > 9) break;
      mantissa = mantissa * 10 + digit;
    }
    this.mantissa = mantissa;
    this.digitCount += at - from;
    return peek(bytes, at) === UNDERSCORE ? this.scanDigits(at + 1, 10) : at;
  }

  /** One or more digits, with single underscores between them. */
  private scanDigits(from: number, radix: number): number {
    const { bytes } = this.reader;
    let { mantissa } = this;
    let at = from;
    for (;;) {
      const runStart = at;
      for (let digit = digitValue(peek(bytes, at)); digit < radix; digit = digitValue(peek(bytes, ++at))) {
        mantissa = mantissa * radix + digit;
      }
      if (at === runStart) unexpected(this.reader, at, "a digit", "invalid-number");
      this.digitCount += at - runStart;
      if (peek(bytes, at) !== UNDERSCORE) break;
      at++;
    }
    this.mantissa = mantissa;
    return at;
  }

  /** spec.md "Real Numbers": "digits may be separated with an underscore", and the official suite does so here. */
  private scanExponentDigits(from: number): number {
    const { bytes } = this.reader;
    for (let at = from; ; at++) {
      if (!isDigit(peek(bytes, at))) unexpected(this.reader, at, "a digit of the exponent", "invalid-number");
      while (isDigit(peek(bytes, at))) at++;
      if (peek(bytes, at) !== UNDERSCORE) return at;
    }
  }

  private finish<Type>(type: Type, end: number): Type {
    if (!endsNumber(this.reader.bytes, end))
      unexpected(this.reader, end, "the end of the number", "invalid-number");
    this.reader.pos = end;
    return type;
  }

  private spelling(start: number, end: number): string {
    this.reader.checkDigits(this.digitCount);
    const text = this.reader.utf8.ascii(start, end);
    return text.includes("_") ? text.replaceAll("_", "") : text;
  }

  private magnitude(): Int {
    if (this.mantissa <= Number.MAX_SAFE_INTEGER) return this.mantissa;
    return BigInt(
      this.spelling(this.negative ? this.start + 1 : this.start, this.mantissaEnd).replace(".", ""),
    );
  }

  /** The power of ten that scales the mantissa. */
  private exponent(): Int {
    const { bytes, pos: end } = this.reader;
    let at = this.mantissaEnd + 1;
    let written: Int = 0;
    if (end - at > 15) {
      const text = this.reader.utf8.ascii(at, end).replaceAll("_", "");
      this.reader.checkDigits(text.length - (isDigit(bytes[at]!) ? 0 : 1));
      written = toInt(BigInt(text));
    } else if (at < end) {
      const sign = bytes[at]!;
      for (at += isDigit(sign) ? 0 : 1; at < end; at++)
        if (bytes[at] !== UNDERSCORE) written = written * 10 + bytes[at]! - ZERO;
      if (sign === MINUS) written = 0 - written;
    }
    return add(written, 0 - this.fractionDigits);
  }
}
