import { isFailure, type CaseResult } from "../format/results.js";
import { flattenViolations } from "./violations.js";

/** What differs between two runs of one fault. */
const VOLATILE: [RegExp, string][] = [
  [
    /(\bid\\?["']?\s*[:= ]\s*\\?["']?|\b(?:[Rr]equest|[Rr]eply|pid|PID|[Pp]rocess|[Tt]hread(?: '[^']*')?)(?: ID)?[ :=#(-]+)\d+/g,
    "$1N",
  ],
  [/==\d+==/g, "==N=="],
  // Addresses, and Java's identity hashes.
  [/\b0x[\da-f]{9,16}\b|(?<=[\w;])@[\da-f]{5,8}\b/g, "ADDRESS"],
  [/\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/gi, "UUID"],
  [/ion-conformance-\w{6}[/\\]+[\w.-]+/g, "FILE"],
  // A longer ID leaves less room in an excerpt, so only its start is the same.
  [/("(?:[^"\\]|\\.){50})(?:[^"\\]|\\.){0,40}"(?:\.\.\.)?/g, "$1"],
];

/** Messages that quote a library or a process. The rest describe values, in which any change matters. */
const QUOTING_CODES = new Set(["rejected", "write-refused"]);

function steady(message: string): string {
  return VOLATILE.reduce((text, [pattern, mask]) => text.replace(pattern, mask), message);
}

/** What was wrong, less what varies from run to run: standard error, request IDs, addresses and scratch files. */
export function symptoms({ verdict, reason = "", checks }: CaseResult): string {
  const failed = checks.filter(isFailure).map((check) => {
    const isError = check.verdict === "error";
    const found = Array.from(flattenViolations(check.violations), ([{ code, message, path }]) => [
      // Older files call every error `crashed`.
      isError ? "error" : code,
      isError || QUOTING_CODES.has(code) ? steady(message) : message,
      path,
    ]);
    return [check.encoding, found, check.actual?.text];
  });
  const explained = checks.some(({ violations }) => violations.length > 0);
  return JSON.stringify([verdict, explained ? "" : steady(reason), failed]);
}
