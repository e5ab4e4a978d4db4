import type { EntryScore } from "../analysis/entry-points.js";
import type { Fault } from "../analysis/faults.js";
import type { InteropRow } from "../analysis/interop.js";
import type { Profile } from "../analysis/profile.js";
import type { RuleStanding } from "../analysis/rules.js";
import type { CaseDetail, CaseResult, Results, Run } from "../format/results.js";

/** What one implementation made of a case. It chose the version that it wrote, and the size at which it failed. */
export type Answer = Omit<
  CaseResult,
  "id" | "kind" | "file" | "line" | "inherited" | "rules" | "base" | "via"
>;
/** What a case is, whichever implementation ran it. */
export type Identity = Omit<CaseResult, Exclude<keyof Answer, "ionVersion" | "size">>;

/** A fault, with its cases as indexes. */
export interface PackedFault extends Omit<Fault, "example" | "cases"> {
  example: number;
  /** Those that the page holds. */
  cases: number[];
  count: number;
  files: string;
  /** Present if the fault is that of this other implementation's writer. */
  writer?: string;
}

/** Figures are worked out before packing, from cases that the page may not hold. */
export interface PackedRun extends Omit<Run, "cases">, Omit<Profile, "faults"> {
  /** For each case, an index into the shared answers, or -1 if this run lacks the case. */
  answers: number[];
  faults: PackedFault[];
  standings: [rule: string, all: RuleStanding, plain?: RuleStanding][];
  entries: EntryScore[];
  /** Why it skipped plain cases of Ion 1.0 reading, the commonest reason first. */
  unsupported: [reason: string, cases: number][];
}

/** Results with each case, detail and distinct answer stored once, since most runs mostly agree. */
export interface Packed extends Pick<Results, "errata" | "problems" | "rules" | "notices"> {
  cases: (Identity & { detail?: number })[];
  details: CaseDetail[];
  answers: Answer[];
  runs: PackedRun[];
  interop: InteropRow[];
  /** Some derived cases are counted, but not held. */
  abridged: boolean;
}
