import { inPieces } from "../common/pieces.js";
import type { Results } from "./results.js";

/** An object's fields, left open for one more. */
function opened(fields: object): string {
  const members = JSON.stringify(fields).slice(0, -1);
  return members === "{" ? members : `${members},`;
}

function* parts({ runs, details, ...fields }: Results): Generator<string> {
  yield `${opened(fields)}"runs":[`;
  for (const [index, { cases, ...run }] of runs.entries()) {
    yield `${index > 0 ? "," : ""}\n${opened(run)}"cases":[`;
    let separator = "\n";
    for (const result of cases) {
      yield separator + JSON.stringify(result);
      separator = ",\n";
    }
    yield cases.length > 0 ? "\n]}" : "]}";
  }
  yield runs.length > 0 ? "\n]" : "]";
  if (details) {
    yield ',"details":{';
    let separator = "\n";
    for (const id of Object.keys(details)) {
      yield `${separator}${JSON.stringify(id)}:${JSON.stringify(details[id])}`;
      separator = ",\n";
    }
    yield separator === "\n" ? "}" : "\n}";
  }
  yield "}\n";
}

/** The results file in pieces, so that it need never be held whole. */
export function jsonPieces(results: Results): Iterable<string> {
  return inPieces(parts(results));
}

/** The results file, with one case a line so that `grep` works on it. */
export function renderJson(results: Results): string {
  return [...jsonPieces(results)].join("");
}
