import { caseText, clauseText } from "../../../dsl/index.js";
import type { CaseDetail } from "../../../reports/index.js";
import { Specimen } from "../../suite/cases/specimen.js";
import type { Case, VectorRule } from "../../suite/cases/case.js";
import { documentRecord, type RecordBounds } from "./document-record.js";

const MAX_SOURCE_LENGTH = 6000;

const VECTOR_EXPECTATIONS: Record<VectorRule, string> = {
  good: "It reads to the end, with the values that the reference reads.",
  bad: "Reading every value, at every depth, fails.",
  "bad-without-1.1": "A reader without Ion 1.1 refuses it. To a reader with Ion 1.1 it is valid.",
  equivs: "The values in each top-level container are equivalent, pair by pair.",
  "non-equivs": "No two values in a top-level container are equivalent.",
  equivTimeline: "The timestamps in each top-level container are one instant.",
};

const WRITE_EXPECTATION =
  "The library rewrites the document as text and as binary, and the reference reads back equivalent values.";

/** What a case is, for reports. `bounds` replaces the sizes that suit a results file. */
export function caseDetail({ kind, path, subject }: Case, bounds?: RecordBounds): CaseDetail {
  const clip = (text: string): string =>
    bounds || text.length <= MAX_SOURCE_LENGTH ? text : `${text.slice(0, MAX_SOURCE_LENGTH)}…`;
  const specimens = subject.documents().filter((document) => document instanceof Specimen);
  const documents = specimens.map(({ bytes, options, encoding }) =>
    documentRecord(bytes, options, encoding, bounds),
  );
  const expectation =
    subject.kind === "vector"
      ? VECTOR_EXPECTATIONS[subject.rule]
      : clip(clauseText(subject.source, subject.test.expectation.span));
  return {
    names: subject.kind === "dsl" ? [...subject.test.names] : [],
    path,
    ...(subject.kind === "dsl" && { source: clip(caseText(subject.source, subject.test)) }),
    expectation: kind === "write" ? WRITE_EXPECTATION : expectation,
    documents,
  };
}
