import { clip, terminalText } from "../common/inert.js";
import { countOf } from "../common/wording.js";
import { COLORS, PLAIN, type Palette } from "./palette.js";

export interface TerminalOptions {
  color: boolean;
  /** Show every failure in full, not one example of each cause. */
  verbose: boolean;
}

/** How to draw, and how much of any one block of text. */
export interface Style {
  paint: Palette;
  verbose: boolean;
  maxLines: number;
  maxWidth: number;
}

export function styleOf({ color, verbose }: TerminalOptions): Style {
  const size = verbose ? { maxLines: 400, maxWidth: 4000 } : { maxLines: 14, maxWidth: 200 };
  return { paint: color ? COLORS : PLAIN, verbose, ...size };
}

export function indent(lines: readonly string[], spaces = 2): string[] {
  return lines.map((line) => line && " ".repeat(spaces) + line);
}

/** At most `limit` lines, and then one that counts the rest. */
export function firstLines(
  lines: readonly string[],
  limit: number,
  { paint }: Style,
  noun = "line",
): string[] {
  if (lines.length <= limit + 1) return [...lines];
  return [...lines.slice(0, limit), paint.dim(`… ${countOf(lines.length - limit, `more ${noun}`)}`)];
}

/** Somebody else's text, as a bounded number of inert lines. */
export function textBlock(text: string, style: Style): string[] {
  const lines = text.replace(/\n$/, "").split("\n");
  const inert = lines.map((line) => terminalText(clip(line, style.maxWidth)));
  return firstLines(inert, style.maxLines, style);
}

/** Somebody else's prose, as inert lines broken at spaces. */
export function wrapped(text: string): string[] {
  return (terminalText(text).match(/\S.{0,99}(?!\S)|\S+/g) ?? []).map((line) => line.trimEnd());
}

/** A label with its content beside it if that is one line, else under it. */
export function labelled(label: string, lines: readonly string[], { paint }: Style): string[] {
  const heading = paint.dim(`${label}:`);
  return lines.length === 1 ? [`${heading} ${lines[0]}`] : [heading, ...indent(lines)];
}
