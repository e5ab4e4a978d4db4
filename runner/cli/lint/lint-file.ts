import { childrenOf, IonError, type Path, type TextSpan, type Value } from "../../../codec/index.js";
import { readTestFile, type TestFileOptions } from "../../../dsl/index.js";
import { readSourceFile } from "../../../dsl/internal.js";
import { type DocumentOptions, failingSetUp, mixedPath } from "./documents.js";
import type { Finding, LintedFile, Warning } from "./finding.js";
import { noteFindings, type NoteOptions, uncitedCases } from "./notes.js";
import { conflictingCases, duplicateCases } from "./repeats.js";

const NO_TESTS: Finding = {
  severity: "warning",
  code: "no-tests",
  message: "this file holds no tests",
  path: [],
  line: 1,
  column: 1,
  violations: [],
};

/** The path of the clause that begins where a span does. Clauses nest in sequences only. */
function pathTo({ start }: TextSpan, values: readonly (Value | IonError)[]): Path {
  const path: Path = [];
  for (let siblings = values; ;) {
    const index = siblings.findLastIndex(
      (value) => !(value instanceof IonError) && value.span !== undefined && value.span.start <= start,
    );
    const holder = siblings[index] as Value | undefined;
    if (holder) path.push(index);
    if (!holder || holder.span!.start === start) return path;
    siblings = childrenOf(holder);
  }
}

/** Many cases pass through one clause, and it is reported once. */
function locate(
  warnings: readonly Warning[],
  content: Uint8Array | string,
  options: DocumentOptions,
): Finding[] {
  if (warnings.length === 0) return [];
  const { values } = readSourceFile(content, options.limits);
  const distinct = new Map(
    warnings.toReversed().map((found) => [`${found.code} ${found.span.start}`, found]),
  );
  return [...distinct.values()].map(({ code, message, span }) => ({
    severity: "warning",
    code,
    message,
    path: pathTo(span, values),
    line: span.line,
    column: span.column,
    violations: [],
  }));
}

/** The mistakes in one file of tests, and what is suspect in its well-formed ones. */
export function lintFile(
  content: Uint8Array | string,
  options: TestFileOptions & DocumentOptions & NoteOptions,
): Omit<LintedFile, "file"> {
  const { source, cases, mistakes } = readTestFile(content, options);
  const warnings = [
    ...cases.flatMap(mixedPath),
    ...cases.flatMap((test) => failingSetUp(test, source, options)),
    ...duplicateCases(cases, source),
    ...conflictingCases(cases),
    ...uncitedCases(cases, source, options),
  ];
  const findings = [
    ...mistakes.map((mistake): Finding => ({ severity: "error", ...mistake })),
    ...locate(warnings, content, options),
    ...(mistakes.length === 0 ? noteFindings(cases, source) : []),
    ...(cases.length + mistakes.length === 0 ? [NO_TESTS] : []),
  ];
  findings.sort((left, right) => left.line - right.line || left.column - right.column);
  return { source, cases: cases.length, findings };
}
