import { groupBy, largestFirst } from "./group-by.js";
import { isFailure, type CaseResult } from "./results.js";
import { firstLeaf } from "./violations.js";
import { formatCount, listSome } from "./wording.js";

/** Failures that look alike, and so probably have one cause. */
export interface Cause {
  title: string;
  example: CaseResult;
  cases: CaseResult[];
}

/** A message without the parts that vary from case to case. */
function pattern(message: string): string {
  return (message.slice(0, 300).split("\n")[0] ?? "")
    .replace(/"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'|`[^`]*`/g, "…")
    .replace(/(?<![A-Za-z])[-+]?\d[\w.:+-]*/g, "N");
}

function causeKey(result: CaseResult): string {
  const check = result.checks.find(isFailure);
  const leaf = firstLeaf(check?.violations ?? []);
  return JSON.stringify([result.verdict, leaf?.code, pattern(leaf?.message ?? result.reason ?? "")]);
}

/** Groups failures by cause, the commonest first. */
export function groupByCause(failures: readonly CaseResult[]): Cause[] {
  return largestFirst(groupBy(failures, causeKey)).map(([, cases]) => {
    const example = cases[0] as CaseResult;
    return { title: example.reason ?? example.verdict, example, cases };
  });
}

/** `decimal.ion (12), float.ion (3) and 2 more`. */
export function filesOf({ cases }: Cause): string {
  const files = largestFirst(groupBy(cases, ({ file }) => file));
  const entries = files.map(([file, { length }]) => (length > 1 ? `${file} (${formatCount(length)})` : file));
  return listSome(entries, 3);
}
