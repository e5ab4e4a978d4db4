/** The results file. Every report is rendered from it alone. */
export interface Results {
  format: typeof RESULTS_FORMAT;
  runs: Run[];
  /** What each case is, by case ID, kept once for all runs. It may lack any case. */
  details?: Record<string, CaseDetail>;
  errata?: ErratumRecord[];
  /** Faults in test files. Any of them makes the exit status 2. */
  problems?: Problem[];
}

export const RESULTS_FORMAT = 1;

export type Verdict = "pass" | "fail" | "error" | "skip" | "erratum";
export type CaseKind = "dsl" | "vector" | "write" | "replacement";
export type Summary = Record<Verdict, number>;

export interface Run {
  implementation: { name: string; version: string };
  summary: Summary;
  cases: CaseResult[];
  /** The arguments, unquoted, that rerun a case when `--filter` and its ID are added: `["run", "ion-tests", "--impl", "ion-js"]`. */
  rerun?: string[];
  /** `I/N`, for one shard of a run. */
  shard?: string;
  /** The run was interrupted, so cases are missing. */
  incomplete?: boolean;
  /** For a merged run that is incomplete: the shards that were not supplied, each as `I/N`. */
  missingShards?: string[];
  /** Baseline entries that no longer fail or match nothing. Any of them fails the run. */
  staleBaseline?: string[];
}

export interface CaseResult {
  id: string;
  kind: CaseKind;
  /** Relative to the suite root, with `/` between folders. */
  file: string;
  line: number;
  verdict: Verdict;
  /** Why it was skipped or is an erratum; for `fail` and `error`, the first violation in a line. */
  reason?: string;
  checks: CheckResult[];
  /** The newest Ion version that the case needs. */
  ionVersion?: "1.0" | "1.1";
  /** The ID of the erratum that covers this case, or that it is a replacement for. */
  erratum?: string;
  /** Present when the baseline lists this failure: its reason, perhaps empty. */
  baseline?: string;
  /** The case rests on our reading of an unsettled point, or makes no document. It counts in no score and fails no run. */
  unscored?: boolean;
}

export interface CheckResult {
  /** Of the document read; for kind `write`, of the document written. */
  encoding: "text" | "binary";
  verdict: Exclude<Verdict, "erratum">;
  violations: Violation[];
  /** Why it was skipped. */
  reason?: string;
  /** An index into the `documents` of the case's detail. */
  document?: number;
  /** The implementation's message, when it rejected the document, rightly or not. */
  rejection?: string;
  /** Present when the check failed on values. */
  expected?: Rendering;
  actual?: Rendering;
  /** For a failed write: what the implementation wrote. */
  written?: DocumentRecord;
  /** For `error`: the tail of standard error. */
  stderr?: string;
}

export interface Violation {
  code: string;
  message: string;
  /** Indexes and field names, the top-level index first. Empty for the whole document. */
  path: (number | string)[];
  violations: Violation[];
}

/** Values as pretty Ion text, of bounded length. */
export interface Rendering {
  text: string;
  /** The first and last line, from 0, of the first value that differs. */
  marked?: [number, number];
}

export interface CaseDetail {
  /** The names on the path from the root clause, outermost first. */
  names: string[];
  /** The test file's path from the folder where the run was started. */
  path?: string;
  /** The clauses on the case's path, in the DSL. */
  source?: string;
  /** What must hold, in the DSL or in words. */
  expectation: string;
  documents: DocumentRecord[];
}

/** A document for people to read. It has `text` if it is valid UTF-8 text, else `hex`. */
export interface DocumentRecord {
  encoding: "text" | "binary";
  /** The whole length in bytes; `text`, `hex` and `listing` may be cut short. */
  length: number;
  truncated?: boolean;
  text?: string;
  /** Upper-case pairs with spaces between. */
  hex?: string;
  /** Binary Ion explained, as `inspect` prints it. */
  listing?: ListingRow[];
}

export interface ListingRow {
  offset: number;
  /** 0 for a row that explains no bytes, such as a closing bracket. */
  length: number;
  hex: string;
  depth: number;
  text: string;
  /** The row points at a fault in the data. */
  fault?: boolean;
}

export interface ErratumRecord {
  id: string;
  title: string;
  reason: string;
  evidence: string;
  /** Some case that the entry covers is no longer in the suite as recorded. */
  stale?: boolean;
}

export interface Problem {
  file: string;
  line: number;
  column: number;
  code: string;
  message: string;
  /** The source line, and under it a caret. */
  excerpt?: string;
}

export function summarize(cases: readonly CaseResult[]): Summary {
  const summary: Summary = { pass: 0, fail: 0, error: 0, skip: 0, erratum: 0 };
  for (const { verdict } of cases) summary[verdict]++;
  return summary;
}

export function isFailure({ verdict }: { verdict: Verdict }): boolean {
  return verdict === "fail" || verdict === "error";
}

/** A failure that fails the run: one that is scored and that no baseline excuses. */
export function isUnexpected(result: CaseResult): boolean {
  return isFailure(result) && result.baseline === undefined && result.unscored !== true;
}

/** A case's detail, if the file has it. Safe for an ID such as `constructor`. */
export function detailOf({ details }: Pick<Results, "details">, id: string): CaseDetail | undefined {
  return details && Object.hasOwn(details, id) ? details[id] : undefined;
}
