import { toText, type Value } from "../../../codec/index.js";
import { looksLikeSystemValue } from "../../../codec/internal.js";
import { holdsOnRejection } from "../../../dsl/internal.js";
import { type Case, isErratum, isUnsettled, type Subject } from "../cases/case.js";
import { Specimen } from "../cases/specimen.js";
import { isRefusable } from "./refusable.js";

/** Plain cases that others are derived from. A doubt about one must not be multiplied. */
export function isBase(testCase: Case): boolean {
  return (
    testCase.kind !== "write" && !isErratum(testCase) && (!isUnsettled(testCase) || isRefusable(testCase))
  );
}

export function specimensOf(subject: Subject): Specimen[] {
  return subject.documents().filter((document) => document instanceof Specimen);
}

/** Whether the test takes its documents for valid Ion. */
export function expectsValues(subject: Subject): boolean {
  return subject.kind === "vector"
    ? !subject.rule.startsWith("bad")
    : !holdsOnRejection(subject.test.expectation);
}

/** Whether every reader must take it for data at the top level. Of `'$ion_2_0'` that is open to doubt. */
export function isPlainData(value: Value): boolean {
  const isMarkerLike =
    value.type === "symbol" &&
    value.annotations.length === 0 &&
    /^\$ion_\d+_\d+$/.test(value.value?.text ?? "");
  return !isMarkerLike && !looksLikeSystemValue(value, "1.0");
}

/** Gives each distinct top-level value of the valid Ion 1.0 documents to the first case that holds it. */
export function ownValuesOf(cases: readonly Case[]): Map<Case, Value[]> {
  const seen = new Set<string>();
  const owned = new Map<Case, Value[]>();
  for (const testCase of cases) {
    const { subject } = testCase;
    if (subject.declaredVersion !== "1.0" || !isBase(testCase) || !expectsValues(subject)) continue;
    const reading = specimensOf(subject)[0]?.reading();
    if (reading === undefined || reading.error || reading.newestVersion !== "1.0") continue;
    const fresh = reading.values.filter(
      (value) => isPlainData(value) && seen.size < seen.add(toText(value)).size,
    );
    if (fresh.length > 0) owned.set(testCase, fresh);
  }
  return owned;
}
