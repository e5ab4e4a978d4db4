import type { Catalog, IonVersion } from "../../../codec/index.js";
import type { TestCase, Unbuildable } from "../../../dsl/index.js";
import type { CaseKind, ErratumRecord, Problem } from "../../../reports/index.js";
import type { Mark } from "../rules/citation.js";
import type { Specimen } from "./specimen.js";

/**
 * What the folder of a vector says of it. `bad-without-1.1` is a bad vector of Ion 1.0 that is valid Ion 1.1:
 * only a reader without that version must refuse it.
 */
export type VectorRule = "good" | "bad" | "bad-without-1.1" | "equivs" | "non-equivs" | "equivTimeline";

/** What a case asks about. A case and its `write` case share one. */
export type Subject = {
  /** The concrete documents, built on first use. */
  documents(): readonly (Specimen | Unbuildable)[];
  /** A digest of the content, by which errata know it. */
  fingerprint(): string;
  /** The newest version that the test itself names. */
  readonly declaredVersion: IonVersion;
} & (
  | { readonly kind: "dsl"; readonly test: TestCase; readonly source: Buffer }
  | { readonly kind: "vector"; readonly rule: VectorRule }
);

export interface Case {
  readonly id: string;
  readonly kind: CaseKind;
  /** Relative to the suite root. */
  readonly file: string;
  /** The same file, from the current folder. */
  readonly path: string;
  readonly line: number;
  readonly catalog: Catalog;
  readonly subject: Subject;
  /** The erratum that covers it or, for a replacement, that it belongs to. */
  readonly erratum?: ErratumRecord;
  /** The IDs of the rules that it tests. A failure breaks the first. */
  readonly rules?: readonly string[];
  /** Present when a library may fail it and still conform. */
  readonly mark?: Mark;
  /** It is Ion 1.0 text, run again under the marker of Ion 1.1. */
  readonly inherited?: boolean;
}

export interface Suite {
  readonly cases: readonly Case[];
  /** Malformed tests. They have no cases. */
  readonly problems: readonly Problem[];
  /** The errata that bear on these files. */
  readonly errata: readonly ErratumRecord[];
  /** What to tell someone whose run of the reference fails, such as that the errata are for another commit. Slow to read. */
  readonly caveats?: readonly string[];
}

export function isErratum({ kind, erratum }: Case): boolean {
  return erratum !== undefined && kind !== "replacement";
}

/** The case rests on a point that the specification leaves open, or makes optional. */
export function isUnsettled({ mark }: Case): boolean {
  return mark !== undefined;
}
