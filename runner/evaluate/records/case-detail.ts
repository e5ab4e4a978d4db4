import { caseText, clauseText } from "../../../dsl/index.js";
import type { CaseDetail } from "../../../reports/index.js";
import { Specimen } from "../../suite/cases/specimen.js";
import type { Case, Subject, VectorRule } from "../../suite/cases/case.js";
import { documentRecord, FOR_RESULTS, type RecordBounds } from "./document-record.js";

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

function subjectDetail({ path, subject }: Case, bounds: RecordBounds): CaseDetail {
  const isForResults = bounds.textBytes === FOR_RESULTS.textBytes;
  const clip = (text: string): string =>
    !isForResults || text.length <= MAX_SOURCE_LENGTH ? text : `${text.slice(0, MAX_SOURCE_LENGTH)}…`;
  const specimens = subject.documents().filter((document) => document instanceof Specimen);
  const documents = specimens.map(({ bytes, options, encoding }) =>
    documentRecord(bytes, options, encoding, bounds),
  );
  if (subject.kind === "vector")
    return { names: [], path, expectation: VECTOR_EXPECTATIONS[subject.rule], documents };
  const { source, test } = subject;
  return {
    names: [...test.names],
    path,
    source: clip(caseText(source, test)),
    expectation: clip(clauseText(source, test.expectation.span)),
    documents,
  };
}

/** A write case follows the case whose subject it shares. */
let last: { subject: Subject; bounds: RecordBounds; detail: CaseDetail } | undefined;

/** What a case is, for reports. */
export function caseDetail(testCase: Case, bounds = FOR_RESULTS): CaseDetail {
  const { kind, subject } = testCase;
  if (last?.subject !== subject || last.bounds !== bounds)
    last = { subject, bounds, detail: subjectDetail(testCase, bounds) };
  return kind === "write" ? { ...last.detail, expectation: WRITE_EXPECTATION } : last.detail;
}
