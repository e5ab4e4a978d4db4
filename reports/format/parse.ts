import { clip, oneLine } from "../common/inert.js";
import { resultsShape } from "./results-shape.js";
import { isObject } from "./shape.js";
import { humanPath } from "../common/path.js";
import { LineReader } from "./line-reader.js";
import { ResultsError } from "./results-error.js";
import { RESULTS_FORMAT, summarize, type Results, type Run } from "./results.js";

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

function checkIds({ cases }: Run, index: number): void {
  const seen = new Set<string>();
  for (const { id } of cases) {
    if (seen.has(id))
      throw new ResultsError(`it is damaged: runs[${index}] has the case "${oneLine(id, 200)}" twice`);
    seen.add(id);
  }
}

function checked(json: unknown): Results {
  checkFormat(json);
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

/** Reads a results file, counting each summary afresh from its cases. Throws only `ResultsError`. */
export function parseResults(text: string): Results {
  const reader = new LineReader();
  reader.write(text);
  return checked(reader.end());
}

/** Like `parseResults`, for a file that comes in pieces. Its text is never held whole, so it may be of any size. */
export async function parseResultsPieces(pieces: AsyncIterable<string> | Iterable<string>): Promise<Results> {
  const reader = new LineReader();
  for await (const piece of pieces) reader.write(piece);
  return checked(reader.end());
}
