import type { Catalog, IonVersion } from "../../../codec/index.js";
import type { TestCase, Unbuildable } from "../../../dsl/index.js";
import type { CaseKind, ErratumRecord, Problem } from "../../../reports/index.js";
import type { Specimen } from "./specimen.js";

/** What the folder of a vector says of it. */
export type VectorRule = "good" | "bad" | "equivs" | "non-equivs" | "equivTimeline";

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
  /** The IDs of the rules that it tests. */
  readonly rules?: readonly string[];
  /** It is Ion 1.0 text, run again under the marker of Ion 1.1. */
  readonly inherited?: boolean;
}

export interface Suite {
  readonly cases: readonly Case[];
  /** Malformed tests. They have no cases. */
  readonly problems: readonly Problem[];
  /** The errata that bear on these files. */
  readonly errata: readonly ErratumRecord[];
  /** What to tell someone whose run of the reference fails, such as that the errata are for another commit. */
  readonly caveats?: readonly string[];
}

export function isErratum({ kind, erratum }: Case): boolean {
  return erratum !== undefined && kind !== "replacement";
}

/** The case rests on one reading of a point that the specification leaves open. */
export function isUnsettled({ file }: Case): boolean {
  return file.startsWith("conformance/unsettled/");
}
