/** The results file. Every report is rendered from it alone. */
export interface Results {
  format: typeof RESULTS_FORMAT;
  runs: Run[];
  /** What each case is, by case ID, kept once for all runs. It may lack any case. */
  details?: Record<string, CaseDetail>;
  errata?: ErratumRecord[];
  /** Faults in test files. Any of them makes the exit status 2. */
  problems?: Problem[];
  /** The rules that the cases name, by ID. */
  rules?: Record<string, RuleRecord>;
  /** What a reader should know of the suite, such as that the errata are for another commit of it. */
  notices?: string[];
}

export const RESULTS_FORMAT = 1;

export type Verdict = "pass" | "fail" | "error" | "skip" | "erratum";
export type CaseKind = "dsl" | "vector" | "write" | "replacement" | "size" | "edit" | "equality" | "interop";
export type Summary = Record<Verdict, number>;

/** What a failure does to a program, the worst first. */
export const EFFECTS = ["wrong-value", "crash", "rejects-valid", "accepts-invalid"] as const;
export type Effect = (typeof EFFECTS)[number];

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
  /** For an incomplete run that no signal ended: why the runner stopped. */
  stopped?: string;
  /** The run ended at its first unexpected failure, as asked. Cases are missing, but it is not broken. */
  failedFast?: boolean;
  /** Trouble that belongs to no case. */
  warnings?: Warning[];
  /** Any warning fails the run. */
  strict?: boolean;
  /** The run has derived cases. */
  deep?: boolean;
  /** For a plain run: the names of what a deep run would add. */
  deepOffers?: { readers: string[]; writers: string[]; trees: string[] };
}

export interface Warning {
  /** Such as `exit-status`, `unknown-capability` or `unblamed-crash`. */
  code: string;
  message: string;
  /** The tail of standard error. */
  stderr?: string;
}

/** The way into the library that a derived case takes. */
export interface Via {
  reader?: string;
  /** The input arrives in pieces. */
  chunks?: boolean;
  /** Values are passed over, and containers left early. */
  walk?: boolean;
  /** The document is cut short. With no `reader`, it goes to the plain one. */
  cut?: boolean;
  writer?: string;
  tree?: string;
  /** Pairs of values go to the library's equivalence or, with `tree`, to that tree's looser equality. */
  equality?: boolean;
  /** For kind `interop`: the label of the implementation whose `writer` made the bytes. */
  from?: string;
}

/** Which large document a case is about. Its bytes are made again from this. */
export interface SizeRecord {
  /** Documents that differ only in size, such as `length/string/annotated/binary`. */
  family: string;
  size: number;
  /** What `size` counts, in the plural: `bytes`, `elements`, `levels`. */
  unit: string;
  /** How the document is made, in a line. */
  recipe: string;
  /** For a failure: the smallest size found to fail. The checks are about that document. */
  smallestFailing?: number;
  /** For a failure: the largest size below that which was found to pass. */
  largestPassing?: number;
}

/** One requirement of the specification. */
export interface RuleRecord {
  sentence: string;
  /** An `https:` address of its section. */
  link: string;
  level: "required" | "optional" | "unsettled";
  binds: "readers" | "writers" | "both";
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
  /** The newest Ion version that the case needs; for kind `write`, the version that was written. */
  ionVersion?: "1.0" | "1.1";
  /** The ID of the erratum that covers this case, or that it is a replacement for. */
  erratum?: string;
  /** Present when the baseline lists this failure: its reason, perhaps empty. */
  baseline?: string;
  /** The case rests on our reading of an unsettled point, or makes no document. It counts in no score and fails no run. */
  unscored?: boolean;
  /** The case is Ion 1.0 text under the marker of Ion 1.1, and is scored apart from what is particular to 1.1. */
  inherited?: boolean;
  /** For a failure: the worst effect of its checks. Files from before there were effects lack it. */
  effect?: Effect;
  /** The baseline lists this failure with these other effects, and so does not excuse it. */
  baselineEffects?: Effect[];
  /** The IDs of the rules that it tests. */
  rules?: string[];
  /** For a derived case: the ID of the case that it comes from, whose detail it shares. */
  base?: string;
  via?: Via;
  /** Present for a large document, and for each case derived from one. */
  size?: SizeRecord;
  /** For a failure of a known library: the title of the finding that explains it. */
  knownCause?: string;
  /** For a failure of kind `interop`: whose fault it is, by the reference's reading of the bytes. */
  blame?: "writer" | "reader";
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
  /** For a failure: what it does to a program. */
  effect?: Effect;
  /** For a failure: what was sent, where that is not one of the case's own documents. */
  input?: DocumentRecord;
  /** For a failure of a derived case: the rest of the request in words, such as `chunks 1; walk rso`. */
  request?: string;
  /** A likely reason for the failure. */
  hint?: string;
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

/** A case that only a deep run has. */
export function isDerived({ base, via, size }: Pick<CaseResult, "base" | "via" | "size">): boolean {
  return via !== undefined || size !== undefined || base !== undefined;
}

/** Safe for a key such as `constructor`. */
function entryOf<Entry>(
  entries: Record<string, Entry> | undefined,
  key: string | undefined,
): Entry | undefined {
  return entries && key !== undefined && Object.hasOwn(entries, key) ? entries[key] : undefined;
}

/** A case's detail, if the file has it. Given a derived case, and not just its ID, it falls back to its base's. */
export function detailOf(
  { details }: Pick<Results, "details">,
  wanted: string | Pick<CaseResult, "id" | "base">,
): CaseDetail | undefined {
  if (typeof wanted === "string") return entryOf(details, wanted);
  return entryOf(details, wanted.id) ?? entryOf(details, wanted.base);
}

export function ruleOf({ rules }: Pick<Results, "rules">, id: string | undefined): RuleRecord | undefined {
  return entryOf(rules, id);
}
