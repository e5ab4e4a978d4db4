import { ion, type TextSpan, toText } from "../../codec/index.js";
import type { TestCase } from "./expand.js";

const EXCERPT_MARGIN = 80;
const MAX_INDENT = 24;

/** A clause as it was written, with its later lines moved left as far as its first. */
export function clauseText(source: Buffer, { start, end, column }: TextSpan): string {
  const margin = new RegExp(`\\n[ \\t]{0,${column - 1}}`, "g");
  return source.toString("utf8", start, end).replace(/\r\n?/g, "\n").replace(margin, "\n");
}

/** A case as a test of its own: the clauses on its path, without their siblings. */
export function caseText(source: Buffer, { steps, expectation }: TestCase): string {
  const lines: string[] = [];
  const add = (text: string, depth: number): void => {
    const indent = "  ".repeat(Math.min(depth, MAX_INDENT));
    lines.push(indent + text.replaceAll("\n", `\n${indent}`));
  };
  for (const [depth, { keyword, name, fragments }] of steps.entries()) {
    add(name ? `(${keyword} ${toText(ion.string(name))}` : `(${keyword}`, depth);
    for (const { span } of fragments) add(clauseText(source, span), depth + 1);
  }
  add(clauseText(source, expectation.span) + ")".repeat(steps.length), steps.length);
  return lines.join("\n");
}

/** Makes excerpts of one file: a line, or the part of it around a column, and under it a caret. */
export function excerpter(source: Buffer): (line: number, column: number) => string {
  const lines = source.toString().split(/\r\n?|\n/);
  let last = { line: 0, characters: [] as string[] };
  return (line, column) => {
    if (last.line !== line) last = { line, characters: [...(lines[line - 1] ?? "").replaceAll("\t", " ")] };
    const from = Math.max(0, column - 1 - EXCERPT_MARGIN);
    const shown = last.characters.slice(from, column + EXCERPT_MARGIN).join("");
    return `${from > 0 ? "…" : ""}${shown.trimEnd()}\n${" ".repeat(column - 1 - from + Number(from > 0))}^`;
  };
}
