import {
  type Catalog,
  childrenOf,
  fieldsOf,
  IonError,
  type Limits,
  type Path,
  type Value,
} from "../../codec/index.js";
import { stackOverflowAsLimit } from "../../codec/internal.js";
import { assemble, UnknownImport } from "../assembly/assemble.js";
import { countCases, expandCases, type TestCase } from "./expand.js";
import { Malformed, type Mistake } from "../tree/mistake.js";
import { spanOf } from "../syntax/operands.js";
import { TestParser } from "../syntax/parse-test.js";
import { readSourceFile } from "../syntax/top-level-values.js";

export const DEFAULT_MAX_CASES = 100_000;

export interface TestFileOptions {
  /** Needed to tell whether a `'#$table#3'` in a fragment is imported. */
  readonly catalog?: Catalog;
  readonly limits?: Partial<Limits>;
  /** The most cases that one test may expand to. */
  readonly maxCases?: number;
  /** Picks out top-level values that are not tests, such as the heading of an erratum. */
  readonly isHeading?: (value: Value) => boolean;
}

export interface TestFile {
  /** The file as UTF-8, which is what spans count in. */
  readonly source: Buffer;
  /** Of the tests that have no mistakes. */
  readonly cases: readonly TestCase[];
  /** One for each malformed test, with what is wrong in it nested inside. */
  readonly mistakes: readonly Mistake[];
  readonly headings: readonly Value[];
}

function pathsOf(root: Value, index: number, wanted: ReadonlySet<Value>): Map<Value, Path> {
  type Visit = { value: Value; step: number | string; outer: Visit | undefined };
  const paths = new Map<Value, Path>();
  const pending: Visit[] = [{ value: root, step: index, outer: undefined }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const fields = fieldsOf(visit.value);
    childrenOf(visit.value).forEach((value, at) =>
      pending.push({ value, step: fields?.[at]!.name.text ?? at, outer: visit }),
    );
    if (!wanted.has(visit.value)) continue;
    const path: Path = [];
    for (let link: Visit | undefined = visit; link !== undefined; link = link.outer) path.push(link.step);
    paths.set(visit.value, path.reverse());
  }
  return paths;
}

function describeFaults(test: Value, index: number, faults: readonly Malformed[]): Mistake {
  const paths = pathsOf(test, index, new Set(faults.map(({ value }) => value)));
  const place = (value: Value): Pick<Mistake, "path" | "line" | "column"> => {
    const { line, column } = spanOf(value);
    return { path: paths.get(value) ?? [index], line, column };
  };
  const violations = faults
    .map(({ code, message, value, suggestion }) => ({
      code,
      message,
      ...place(value),
      ...(suggestion && { suggestion }),
      violations: [],
    }))
    .sort((left, right) => left.line - right.line || left.column - right.column);
  return {
    code: "malformed-test",
    message: "this test is malformed, and does not run",
    ...place(test),
    violations,
  };
}

function casesOf(value: Value, faults: Malformed[], options: TestFileOptions): TestCase[] {
  const { maxCases = DEFAULT_MAX_CASES } = options;
  const parser = new TestParser();
  const test = parser.test(value);
  for (const fault of parser.faults) faults.push(fault);
  if (test === undefined || faults.length > 0) return [];
  if (countCases(test) > maxCases) {
    faults.push(
      new Malformed(
        "limit-exceeded",
        `more than ${maxCases} cases from one test; raise the limit with --max-cases`,
        value,
      ),
    );
    return [];
  }
  const cases = expandCases(test);
  for (const { fragments } of cases) {
    if (fragments.some((fragment) => fragment.kind === "abstract" && fragment.namesImports))
      assemble(fragments, options);
  }
  return cases;
}

/** Reads a file of tests, in Ion or JSON, in any Unicode encoding. Bad content gives mistakes, never an exception. */
export function readTestFile(content: Uint8Array | string, options: TestFileOptions = {}): TestFile {
  const { bytes, values } = readSourceFile(content, options.limits);
  const cases: TestCase[] = [];
  const mistakes: Mistake[] = [];
  const headings: Value[] = [];
  for (const [index, value] of values.entries()) {
    if (value instanceof IonError) {
      const { line = 1, column = 1 } = value.position ?? {};
      mistakes.push({ code: value.code, message: value.reason, path: [index], line, column, violations: [] });
      continue;
    }
    if (options.isHeading?.(value)) {
      headings.push(value);
      continue;
    }
    const faults: Malformed[] = [];
    try {
      for (const testCase of casesOf(value, faults, options)) cases.push(testCase);
    } catch (error) {
      if (error instanceof UnknownImport)
        faults.push(new Malformed("unknown-import", error.message, { ...value, span: error.span }));
      else if (stackOverflowAsLimit(error) === error) throw error;
      else faults.push(new Malformed("limit-exceeded", "the test nests deeper than the stack allows", value));
    }
    if (faults.length > 0) mistakes.push(describeFaults(value, index, faults));
  }
  return { source: bytes, cases, mistakes, headings };
}
