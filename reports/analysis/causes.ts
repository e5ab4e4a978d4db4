import { signatureOf, type Signature } from "./signature.js";
import { groupBy, largestFirst } from "../common/group-by.js";
import type { CaseResult } from "../format/results.js";
import { countOf, formatCount, listSome } from "../common/wording.js";

/** Failures that look alike, and so probably have one cause. */
export interface Cause {
  title: string;
  example: CaseResult;
  cases: CaseResult[];
}

/** In a shorter sentence, one word can make another rule of it. */
const MIN_WORDS_TO_VARY = 11;

/** The keys under which a signature meets its like: a long sentence of the reference may differ in one word. */
function keysOf({ kind, pattern, isReferenceWording }: Signature): string[] {
  const words = pattern.split(" ");
  if (!isReferenceWording || words.length < MIN_WORDS_TO_VARY) return [`${kind} ${pattern}`];
  return words.map((_, index) => `${kind} ${words.with(index, "\n").join(" ")}`);
}

/** Groups failures by cause, the commonest first. */
export function groupByCause(failures: readonly CaseResult[]): Cause[] {
  const examples = new Map<string, CaseResult>();
  const exampleFor = (result: CaseResult): CaseResult => {
    const keys = keysOf(signatureOf(result));
    const known = keys.map((key) => examples.get(key)).find((example) => example !== undefined);
    // Only an example's keys count, so that a chain of small differences cannot join unlike ends.
    if (!known) for (const key of keys) examples.set(key, result);
    return known ?? result;
  };
  return largestFirst(groupBy(failures, exampleFor)).map(([example, cases]) => ({
    title: example.reason ?? example.verdict,
    example,
    cases,
  }));
}

/** `12 cases`, or `12 cases like` where the title is the wording of only some. */
export function sizeOf({ example, cases }: Cause): string {
  return (
    countOf(cases.length, "case") + (cases.every(({ reason }) => reason === example.reason) ? "" : " like")
  );
}

/** `decimal.ion (12), float.ion (3) and 2 more`. */
export function filesOf({ cases }: Cause): string {
  const files = largestFirst(groupBy(cases, ({ file }) => file));
  const entries = files.map(([file, { length }]) => (length > 1 ? `${file} (${formatCount(length)})` : file));
  return listSome(entries, 3);
}
