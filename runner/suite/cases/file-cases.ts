import type { Catalog, IonVersion, Limits } from "../../../codec/index.js";
import {
  assemble,
  excerpter,
  idSafe,
  leafMistakes,
  type TestCase,
  type TestFile,
} from "../../../dsl/index.js";
import type { Problem } from "../../../reports/index.js";
import { Specimen } from "./specimen.js";
import { mappedCitation } from "../rules/case-map.js";
import { Notes } from "../rules/notes.js";
import type { Case, Subject } from "./case.js";
import type { SuiteFile } from "../files/discover.js";
import { portablePath } from "../files/roots.js";

export interface CaseOptions {
  readonly catalog: Catalog;
  readonly limits: Partial<Limits> | undefined;
}

export type Located = Pick<SuiteFile, "file" | "absolutePath">;

export function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

export function pathFromHere(absolutePath: string): string {
  return portablePath(process.cwd(), absolutePath);
}

/** The newest version that the test names in its clauses. */
export function declaredVersionOf({ fragments }: TestCase): IonVersion {
  const names11 = fragments.some(
    (fragment) =>
      fragment.kind === "abstract" &&
      fragment.items.some((item) => item.type === "ivm" && item.major === 1 && item.minor === 1),
  );
  return names11 ? "1.1" : "1.0";
}

/** Under the 1.1 marker, `ion_1_x` expects what it does of Ion 1.0. Only its binary documents are new. */
function repeatsText({ steps, fragments }: TestCase): boolean {
  return steps[0]!.keyword === "ion_1_x" && fragments.some(({ kind }) => kind === "text");
}

function dslSubject(test: TestCase, source: Buffer, options: CaseOptions): Subject {
  return {
    kind: "dsl",
    test,
    source,
    declaredVersion: declaredVersionOf(test),
    fingerprint: () => test.fingerprint,
    documents: once(() =>
      assemble(test.fragments, options).map((document) =>
        "bytes" in document ? new Specimen(document, options) : document,
      ),
    ),
  };
}

export function dslCases(
  { file, absolutePath }: Located,
  { cases, source }: TestFile,
  options: CaseOptions,
): Case[] {
  const path = pathFromHere(absolutePath);
  const prefix = idSafe(file);
  const notes = new Notes(source);
  return cases.map((test) => {
    const id = `${prefix}: ${test.label}`;
    const subject = dslSubject(test, source, options);
    const version = subject.declaredVersion;
    const { rules, mark } = notes.citationOf(test, version) ?? mappedCitation(id, subject) ?? {};
    const inherited = version === "1.1" && repeatsText(test);
    const { catalog } = options;
    return { id, kind: "dsl", file, path, line: test.line, catalog, subject, rules, mark, inherited };
  });
}

export function problemsOf(absolutePath: string, { mistakes, source }: TestFile): Problem[] {
  if (mistakes.length === 0) return [];
  const excerpt = excerpter(source);
  const file = pathFromHere(absolutePath);
  return leafMistakes(mistakes).map(({ line, column, code, message }) => ({
    file,
    line,
    column,
    code,
    message,
    excerpt: excerpt(line, column),
  }));
}
