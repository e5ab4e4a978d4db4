import { createRequire } from "node:module";
import type * as Diff from "diff";
import { clip, terminalText } from "../common/inert.js";
import { firstLines, type Style } from "./lines.js";

/** The search costs length × edits, so this keeps it linear. Past it, the texts count as wholly different. */
const MAX_EDITS = 200;
const CONTEXT = 2;

type Line = [sign: " " | "-" | "+", text: string];

// Loaded at the first failure, so that a run with none does not pay for it.
let library: typeof Diff | undefined;

function diffLines(expected: string[], actual: string[]): Line[] {
  library ??= createRequire(import.meta.url)("diff") as typeof Diff;
  const changes = library.diffArrays(expected, actual, { maxEditLength: MAX_EDITS });
  if (!changes) return interleave(expected, actual);
  return changes.flatMap(({ added, removed, value }) =>
    value.map((text): Line => [added ? "+" : removed ? "-" : " ", text]),
  );
}

/** Compares line by line, with no search for insertions. */
function interleave(expected: string[], actual: string[]): Line[] {
  const lines: Line[] = [];
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const [wanted, found] = [expected[index], actual[index]];
    if (wanted !== undefined) lines.push([wanted === found ? " " : "-", wanted]);
    if (found !== undefined && found !== wanted) lines.push(["+", found]);
  }
  return lines;
}

/** How much to cut from the start of long changed lines, so that their first difference is in view. */
function sharedMargin(lines: Line[], width: number): number {
  const [removed = "", added = ""] = ["-", "+"].map((wanted) => lines.find(([sign]) => sign === wanted)?.[1]);
  let same = 0;
  while (same < removed.length && removed[same] === added[same]) same++;
  return same > width - 20 ? same - 20 : 0;
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

/** A unified diff of two renderings of values. */
export function valueDiff(expected: string, actual: string, style: Style): string[] {
  const { paint, maxWidth, maxLines } = style;
  const lines = diffLines(linesOf(expected), linesOf(actual));
  const margin = sharedMargin(lines, maxWidth);
  const isNearChange = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some(([sign]) => sign !== " ");
  const shown = lines.flatMap(([sign, text], index) => {
    if (!isNearChange(index)) return index === 0 || isNearChange(index - 1) ? [paint.dim("  …")] : [];
    const visible = sign !== " " && margin > 0 && text.length > margin ? `…${text.slice(margin)}` : text;
    const line = `${sign} ${terminalText(clip(visible, maxWidth))}`;
    return [sign === "-" ? paint.green(line) : sign === "+" ? paint.red(line) : paint.dim(line)];
  });
  if (lines.every(([sign]) => sign === " ")) return [];
  return [`${paint.green("- expected")}  ${paint.red("+ actual")}`, ...firstLines(shown, maxLines, style)];
}
