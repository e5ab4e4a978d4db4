import type { Value } from "../../../codec/index.js";

// Reading a command's output hides the system values in it. If a faulty library took one for a user value
// and printed it, our reader would undo the mistake. So text may hold only those that a writer needs.

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const VERSION_MARKER = /^\$ion_1_[01]\b/;

function skipSpace(text: string): string {
  let at = 0;
  for (SPACE_OR_COMMENT.lastIndex = 0; SPACE_OR_COMMENT.test(text);) at = SPACE_OR_COMMENT.lastIndex;
  return text.slice(at);
}

/** Imported symbols with unknown text are the one thing that Ion text cannot say without a symbol table. */
function needsSymbolTable(values: readonly Value[]): boolean {
  const pending = [...values];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    const tokens = [...value.annotations];
    if (value.type === "symbol" && value.value) tokens.push(value.value);
    if (value.type === "list" || value.type === "sexp")
      value.value?.forEach((element) => pending.push(element));
    if (value.type === "struct") {
      for (const field of value.value ?? []) {
        tokens.push(field.name);
        pending.push(field.value);
      }
    }
    if (tokens.some(({ text, source }) => text === undefined && source !== undefined)) return true;
  }
  return false;
}

/**
 * The text from the first system value that no writer needs, if there is one.
 * `values` were loaded from the UTF-8 `text` with their spans. An opening version marker is allowed.
 */
export function needlessSystemValue(text: Buffer, values: readonly Value[]): string | undefined {
  let start = 0;
  for (const span of [...values.map((value) => value.span), { start: text.length, end: text.length }]) {
    if (span === undefined) continue;
    let between = skipSpace(text.toString("utf8", start, span.start));
    if (start === 0) between = skipSpace(between.replace(VERSION_MARKER, ""));
    if (between !== "") return needsSymbolTable(values) ? undefined : between.trimEnd();
    start = span.end;
  }
  return undefined;
}
