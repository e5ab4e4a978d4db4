import { oneLine } from "../common/inert.js";
import { ResultsError } from "./results-error.js";

/** Room for violations nested 1,000 deep, at two levels each, within what `JSON.stringify` can write back. */
const MAX_DEPTH = 2100;

export function checkDepth(json: unknown): void {
  let level = json && typeof json === "object" ? [json] : [];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH)
      throw new ResultsError(`it is damaged: it nests more than ${MAX_DEPTH} levels deep`);
    const next: object[] = [];
    for (const container of level) {
      for (const child of Object.values(container)) if (child && typeof child === "object") next.push(child);
    }
    level = next;
  }
}

/** Each level takes two characters, so only a long text can nest too deep. */
export function mayNestTooDeep(text: string): boolean {
  return text.length > 2 * MAX_DEPTH;
}

/** @param badLine The line to blame, where the parser's own position would mislead. */
export function parseJson(text: string, badLine?: number): unknown {
  if (text.trim() === "") throw new ResultsError("it is empty");
  try {
    return JSON.parse(text);
  } catch (cause) {
    const cut =
      /^\s*\{/.test(text) && !text.trimEnd().endsWith("}") ? "; it seems to have been cut short" : "";
    const place =
      badLine === undefined ? `(${oneLine((cause as Error).message, 200)})` : `from line ${badLine}`;
    throw new ResultsError(`it is not valid JSON ${place}${cut}`);
  }
}
