import { clip, oneLine } from "../common/inert.js";
import { resultsShape } from "./results-shape.js";
import { isObject } from "./shape.js";
import { humanPath } from "../common/path.js";
import { ResultsError } from "./results-error.js";
import { RESULTS_FORMAT, summarize, type Results, type Run } from "./results.js";

/** Room for violations nested 1,000 deep, at two levels each, within what `JSON.stringify` can write back. */
const MAX_DEPTH = 2100;

function parseJson(text: string): unknown {
  if (text.trim() === "") throw new ResultsError("it is empty");
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (cause) {
    const cut =
      /^\s*\{/.test(text) && !text.trimEnd().endsWith("}") ? "; it seems to have been cut short" : "";
    throw new ResultsError(`it is not valid JSON (${oneLine((cause as Error).message, 200)})${cut}`);
  }
}

function checkFormat(json: unknown): void {
  if (!isObject(json) || !Number.isSafeInteger(json.format) || (json.format as number) < 1) {
    throw new ResultsError(
      'it is not a results file: it has no "format" number. `run --report json=FILE` writes one',
    );
  }
  if (json.format !== RESULTS_FORMAT) {
    throw new ResultsError(
      `it has format ${json.format}, newer than format ${RESULTS_FORMAT}, which this version reads; upgrade ion-conformance`,
    );
  }
}

function checkDepth(json: unknown): void {
  let level = [json];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH)
      throw new ResultsError(`it is damaged: it nests more than ${MAX_DEPTH} levels deep`);
    const next: unknown[] = [];
    for (const container of level) {
      for (const child of Object.values(container as object))
        if (child && typeof child === "object") next.push(child);
    }
    level = next;
  }
}

function checkIds({ cases }: Run, index: number): void {
  const seen = new Set<string>();
  for (const { id } of cases) {
    if (seen.has(id))
      throw new ResultsError(`it is damaged: runs[${index}] has the case "${oneLine(id, 200)}" twice`);
    seen.add(id);
  }
}

/** Reads a results file, counting each summary afresh from its cases. Throws only `ResultsError`. */
export function parseResults(text: string): Results {
  const json = parseJson(text);
  checkFormat(json);
  checkDepth(json);
  const mismatch = resultsShape(json);
  if (mismatch) {
    throw new ResultsError(
      `it is damaged: ${clip(humanPath(mismatch.path).slice(1), 300)} ${mismatch.complaint}`,
    );
  }
  const results = json as Results;
  results.runs.forEach(checkIds);
  for (const run of results.runs) run.summary = summarize(run.cases);
  return results;
}
