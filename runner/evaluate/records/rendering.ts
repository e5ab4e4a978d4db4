import { childrenOf, fieldsOf, type Path, toText, type Value } from "../../../codec/index.js";
import { foldValue, tokenText } from "../../../codec/internal.js";
import type { Rendering } from "../../../reports/index.js";

const MAX_LINES = 200;
const LINES_BEFORE_MARK = 40;
const MAX_LINE_LENGTH = 2000;

/** The pretty style gives each value a line, and each container that is not empty one more. */
function lineCount(root: Value): number {
  return foldValue<number>(root, (_, children) =>
    children.reduce((sum, lines) => sum + lines, children.length > 0 ? 2 : 1),
  );
}

/** The lines of the value at a path or, if there is none, of the container where it should be. */
function linesAt(values: readonly Value[], path: Path): [number, number] | undefined {
  let first = -1;
  let holder: Value | undefined;
  for (const step of path) {
    const siblings = holder ? childrenOf(holder) : values;
    const index =
      typeof step === "number"
        ? step
        : (fieldsOf(holder)?.findIndex(({ name }) => (name.text ?? tokenText(name)) === step) ?? -1);
    if (siblings[index] === undefined) break;
    first += siblings.slice(0, index).reduce((sum, sibling) => sum + lineCount(sibling), 1);
    holder = siblings[index];
  }
  return holder && [first, first + lineCount(holder) - 1];
}

/** Values as pretty text with the value at `path` marked. Of long text it keeps the part around the mark. */
export function renderValues(values: readonly Value[], path: Path): Rendering {
  const lines = values.flatMap((value) => toText(value, "pretty").split("\n"));
  const mark = linesAt(values, path);
  const focus = mark?.[0] ?? (path.length > 0 ? lines.length : 0);
  const from = lines.length > MAX_LINES ? Math.max(0, focus - LINES_BEFORE_MARK) : 0;
  const shown = lines
    .slice(from, from + MAX_LINES)
    .map((line) => (line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line));
  const before = from > 0 ? ["…"] : [];
  const text = [...before, ...shown, ...(from + MAX_LINES < lines.length ? ["…"] : [])].join("\n");
  if (mark === undefined) return { text };
  const shift = before.length - from;
  return { text, marked: [mark[0] + shift, Math.min(mark[1], from + MAX_LINES - 1) + shift] };
}
