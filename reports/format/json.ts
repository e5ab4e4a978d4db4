import type { Results, Run } from "./results.js";

function block(open: string, lines: string[], close: string): string {
  return lines.length === 0 ? open + close : `${open}\n${lines.join(",\n")}\n${close}`;
}

function objectWith(fields: object, ...members: string[]): string {
  return `{${[JSON.stringify(fields).slice(1, -1), ...members].join(",")}}`;
}

function runJson({ cases, ...fields }: Run): string {
  const lines = cases.map((result) => JSON.stringify(result));
  return objectWith(fields, block('"cases":[', lines, "]"));
}

/** The results file, with one case a line so that `grep` works on it. */
export function renderJson({ runs, details, ...fields }: Results): string {
  const members = [block('"runs":[', runs.map(runJson), "]")];
  if (details) {
    const lines = Object.entries(details).map(
      ([id, detail]) => `${JSON.stringify(id)}:${JSON.stringify(detail)}`,
    );
    members.push(block('"details":{', lines, "}"));
  }
  return `${objectWith(fields, ...members)}\n`;
}
