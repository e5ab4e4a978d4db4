import { elementsOf, type Int, textOf, type TextSpan, type Value } from "../../codec/index.js";
import { preview, quote } from "../../codec/internal.js";
import { malformed } from "../tree/mistake.js";
import { suggest } from "./suggestion.js";

/** A list or s-expression that begins with a keyword, as a symbol or a string. */
export interface Clause {
  readonly keyword: string;
  readonly operands: readonly Value[];
  readonly value: Value;
}

/** For a test file in binary, which has no lines. */
const NOWHERE: TextSpan = { line: 1, column: 1, start: 0, end: 0 };

export function spanOf(value: Value): TextSpan {
  return value.span ?? NOWHERE;
}

export function wrongOperand(value: Value, expected: string): never {
  return malformed("wrong-operand", `expected ${expected}, found ${preview(value)}`, value);
}

/** An annotation means nothing in the DSL, so one is a slip that would otherwise go unnoticed. */
export function plain(value: Value): Value {
  return value.annotations.length === 0
    ? value
    : malformed("annotated", "expected no annotation here", value);
}

export function keywordOf(value: Value | undefined): string | undefined {
  return textOf(elementsOf(value)?.[0]);
}

export function oneOf<Word extends string>(value: Value, words: readonly Word[], what: string): Word {
  const word = textOf(plain(value));
  if (words.includes(word as Word)) return word as Word;
  const expected = `${what} (${words.join(", ")})`;
  if (word === undefined) wrongOperand(value, expected);
  const suggestion = suggest(word, words);
  const hint = suggestion === undefined ? "" : `; did you mean ${suggestion}?`;
  return malformed("unknown-keyword", `expected ${expected}, found ${quote(word)}${hint}`, value, suggestion);
}

export function clauseOf(value: Value, keywords: readonly string[], what: string): Clause {
  const elements = elementsOf(plain(value));
  if (elements?.[0] === undefined) {
    malformed("not-a-clause", `expected ${what} (${keywords.join(", ")}), found ${preview(value)}`, value);
  }
  return { keyword: oneOf(elements[0], keywords, what), operands: elements.slice(1), value };
}

export function requireCount(
  { keyword, operands, value }: Clause,
  count: number,
  what: string,
): readonly Value[] {
  if (operands.length === count) return operands;
  return malformed(
    "operand-count",
    `${keyword} takes ${what}, but has ${operands.length} operands`,
    operands[count] ?? value,
  );
}

export function stringOf(value: Value): string {
  return plain(value).type === "string" && value.value !== null
    ? (value.value as string)
    : wrongOperand(value, "a string");
}

export function intOf(value: Value): Int {
  return plain(value).type === "int" && value.value !== null
    ? (value.value as Int)
    : wrongOperand(value, "an int");
}

export function intWithin(value: Value, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const int = intOf(value);
  return int >= least && int <= most ? Number(int) : wrongOperand(value, `an int from ${least} to ${most}`);
}

function joinBytes(operands: readonly Value[], encode: (value: Value) => Buffer): Uint8Array {
  const pieces = operands.map((value) => {
    if (value.type === "int") return Uint8Array.of(intWithin(value, 0, 255));
    return value.type === "string" ? encode(value) : wrongOperand(value, "a string, or an int from 0 to 255");
  });
  return pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces);
}

/** The grammar's `text_input`: strings as UTF-8, and single bytes. */
export function textBytes(operands: readonly Value[]): Uint8Array {
  return joinBytes(operands, (value) => Buffer.from(stringOf(value)));
}

/** The grammar's `bytes`: pairs of hex digits, and single bytes. */
export function hexBytes(operands: readonly Value[]): Uint8Array {
  return joinBytes(operands, (value) => {
    const digits = stringOf(value).replace(/\s+/g, "");
    const bytes = Buffer.from(digits, "hex");
    const isPaired = bytes.length * 2 === digits.length && !/[^0-9a-fA-F]/.test(digits);
    return isPaired ? bytes : wrongOperand(value, "pairs of hexadecimal digits");
  });
}
