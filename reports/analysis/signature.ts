import type { CaseResult, CheckResult } from "../format/results.js";
import { failedChecks, firstLeaf } from "./violations.js";

const DIFFERENCE_CODE = /^(wrong|missing|extra)-/;
/** A library that rejects a case's set-up has the fault that makes it reject the same data elsewhere. */
const REJECTION = /^rejected (valid Ion|the valid set-up): /;
const QUOTED = /"(?:[^"\\]|\\.)*"|(?<!\w)b?'(?:[^'\\]|\\.)*'|`[^`]*`/g;
const NUMBER = /(?<![A-Za-z])[-+]?\d[\w.:+-]*|\b[A-F][0-9A-F]\b/g;

const VALUE_SHAPES: [RegExp, string][] = [
  [/^no \w+$/, "nothing"],
  [/^'?\$ion/, "a system symbol"],
  [/^('?#\$|\$\d)/, "an unknown symbol"],
  [/^(\w+|'[^']*')::/, "an annotated value"],
  [/^null\b/, "a null"],
  [/^-0(\.0*)?([de]|$)/, "negative zero"],
  [/^[-+\d]|^nan$/, "a number or time"],
  [/^\{\{/, "a lob"],
  [/^[[({]/, "a container"],
  [/^"/, "a string"],
];

/** Of a value in a message, what tells one fault from another. */
function shapeOf(value: string): string {
  return VALUE_SHAPES.find(([pattern]) => pattern.test(value))?.[1] ?? "a word";
}

/** Strings go wrong at escapes, beyond ASCII and in plain text for different reasons. */
function firstDeparture(expected: string, actual: string): string {
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  if (expected[at] === "\\" || expected[at - 1] === "\\") return "an escape";
  return expected.charCodeAt(at) > 0x7f ? "beyond ASCII" : "plain text";
}

function patternOf(code: string, message: string): string {
  const [, expected, actual = ""] = /^expected (.*), found (.*)$/.exec(message) ?? [];
  if (expected !== undefined && DIFFERENCE_CODE.test(code)) {
    // Annotations that came through are no part of the fault.
    const [annotations = ""] = /^(?:\w+::)+(?=.)/.exec(expected) ?? [];
    const start = actual.startsWith(annotations) ? annotations.length : 0;
    const [wanted, found] = [expected.slice(start), actual.slice(start)];
    return [shapeOf(wanted), shapeOf(found), code === "wrong-string" && firstDeparture(wanted, found)].join();
  }
  const [, left, right = "", complaint = ""] = /^`(.*)` and `(.*?)` (.*)$/.exec(message) ?? [];
  if (left !== undefined) return [shapeOf(left), shapeOf(right), patternOf(code, complaint)].join();
  return message.replace(REJECTION, "").replace(QUOTED, "…").replace(NUMBER, "N");
}

/** What is left of a failure without the parts that vary from case to case. */
export interface Signature {
  /** The verdict, the code of the first violation, and which side of the library is at fault. */
  kind: string;
  pattern: string;
  /** The message is the reference's account of the data, and no library's. */
  isReferenceWording: boolean;
}

/** A reader, a writer and a tree that fail in the same words do not share a fault. */
export function sideOf({ kind, via, blame }: CaseResult): string {
  if (kind === "interop") return blame === "writer" ? `writing ${via?.from}` : "reading";
  if (kind === "write" || via?.writer !== undefined) return "writing";
  return kind === "edit" ? "editing" : "reading";
}

/** For some derived cases, what was asked tells faults apart better than the document does. */
function derivedPattern(
  { via }: CaseResult,
  check: CheckResult | undefined,
  code: string,
): string | undefined {
  if (via?.cut && code === "accepted") return `cut ${check?.encoding}`;
  return via?.equality && check?.verdict === "fail" && code !== "rejected" ? check.request : undefined;
}

export function signatureOf(result: CaseResult): Signature {
  const [check] = failedChecks(result);
  const leaf = firstLeaf(check?.violations ?? []);
  const code = leaf?.code ?? "";
  const message = (leaf?.message ?? result.reason ?? "").slice(0, 400).split("\n")[0] ?? "";
  return {
    kind: [result.verdict, code, sideOf(result)].join(),
    pattern: derivedPattern(result, check, code) ?? patternOf(code, message),
    isReferenceWording: code === "accepted" || code === "invalid-output",
  };
}
