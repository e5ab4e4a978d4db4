import type * as R from "./results.js";
import {
  count,
  flag,
  isCount,
  listOf,
  mapOf,
  matching,
  oneOf,
  optional,
  record,
  text,
  type Shape,
} from "./shape.js";

const encoding = oneOf("text", "binary");
const effect = oneOf("wrong-value", "crash", "rejects-valid", "accepts-invalid");
const step = matching("an index or a field name", (value) => typeof value === "string" || isCount(value));
const lineRange = matching(
  "a pair of line numbers",
  (value) => Array.isArray(value) && value.length === 2 && value.every(isCount),
);
const shard = matching("I/N with I from 1 to N", (value) => {
  const match = typeof value === "string" && /^([1-9]\d*)\/([1-9]\d*)$/.exec(value);
  return !!match && Number(match[1]) <= Number(match[2]) && isCount(Number(match[2]));
});

const violations: Shape = listOf(
  record<R.Violation>({
    code: text,
    message: text,
    path: listOf(step),
    violations: (value) => violations(value),
  }),
);

const rendering = record<R.Rendering>({ text, marked: optional(lineRange) });

const document = record<R.DocumentRecord>({
  encoding,
  length: count,
  truncated: optional(flag),
  text: optional(text),
  hex: optional(text),
  listing: optional(
    listOf(
      record<R.ListingRow>({
        offset: count,
        length: count,
        hex: text,
        depth: count,
        text,
        fault: optional(flag),
      }),
    ),
  ),
});

const check = record<R.CheckResult>({
  encoding,
  verdict: oneOf("pass", "fail", "error", "skip"),
  violations,
  reason: optional(text),
  document: optional(count),
  rejection: optional(text),
  expected: optional(rendering),
  actual: optional(rendering),
  written: optional(document),
  stderr: optional(text),
  effect: optional(effect),
  input: optional(document),
  request: optional(text),
  hint: optional(text),
});

const via = record<R.Via>({
  reader: optional(text),
  chunks: optional(flag),
  walk: optional(flag),
  cut: optional(flag),
  writer: optional(text),
  tree: optional(text),
  equality: optional(flag),
  from: optional(text),
});

// A declared length may be 2^64.
const magnitude = matching("a whole number", (value) => Number.isInteger(value) && (value as number) >= 0);

const size = record<R.SizeRecord>({
  family: text,
  size: magnitude,
  unit: text,
  recipe: text,
  smallestFailing: optional(magnitude),
  largestPassing: optional(magnitude),
});

const caseResult = record<R.CaseResult>({
  id: text,
  kind: oneOf("dsl", "vector", "write", "replacement", "size", "edit", "equality", "interop"),
  file: text,
  line: count,
  verdict: oneOf("pass", "fail", "error", "skip", "erratum"),
  reason: optional(text),
  checks: listOf(check),
  ionVersion: optional(oneOf("1.0", "1.1")),
  erratum: optional(text),
  baseline: optional(text),
  unscored: optional(flag),
  inherited: optional(flag),
  effect: optional(effect),
  baselineEffects: optional(listOf(effect)),
  rules: optional(listOf(text)),
  base: optional(text),
  via: optional(via),
  size: optional(size),
  knownCause: optional(text),
  blame: optional(oneOf("writer", "reader")),
});

const run = record<R.Run>({
  implementation: record<R.Run["implementation"]>({ name: text, version: text }),
  summary: record<R.Summary>({ pass: count, fail: count, error: count, skip: count, erratum: count }),
  cases: listOf(caseResult),
  rerun: optional(listOf(text)),
  shard: optional(shard),
  incomplete: optional(flag),
  missingShards: optional(listOf(shard)),
  staleBaseline: optional(listOf(text)),
  stopped: optional(text),
  failedFast: optional(flag),
  warnings: optional(listOf(record<R.Warning>({ code: text, message: text, stderr: optional(text) }))),
  strict: optional(flag),
  deep: optional(flag),
  deepOffers: optional(
    record<NonNullable<R.Run["deepOffers"]>>({
      readers: listOf(text),
      writers: listOf(text),
      trees: listOf(text),
    }),
  ),
});

const detail = record<R.CaseDetail>({
  names: listOf(text),
  path: optional(text),
  source: optional(text),
  expectation: text,
  documents: listOf(document),
});

const erratum = record<R.ErratumRecord>({
  id: text,
  title: text,
  reason: text,
  evidence: text,
  stale: optional(flag),
});

const problem = record<R.Problem>({
  file: text,
  line: count,
  column: count,
  code: text,
  message: text,
  excerpt: optional(text),
});

/** The same rules as schemas/results.schema.json. The compiler keeps its fields in step with results.ts. */
export const resultsShape = record<R.Results>({
  format: count,
  runs: listOf(run),
  details: optional(mapOf(detail)),
  errata: optional(listOf(erratum)),
  problems: optional(listOf(problem)),
  rules: optional(
    mapOf(
      record<R.RuleRecord>({
        sentence: text,
        link: text,
        level: oneOf("required", "optional", "unsettled"),
        binds: oneOf("readers", "writers", "both"),
      }),
    ),
  ),
  notices: optional(listOf(text)),
});
