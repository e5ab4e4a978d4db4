import type { Catalog, Limits } from "../../../codec/index.js";
import { detectFormat } from "../../../codec/internal.js";
import {
  assemble,
  digest,
  excerpter,
  idSafe,
  leafMistakes,
  type TestCase,
  type TestFile,
} from "../../../dsl/index.js";
import type { Problem } from "../../../reports/index.js";
import { Specimen } from "./specimen.js";
import { readBytes } from "../../system/files.js";
import type { Case, Subject, VectorRule } from "./case.js";
import type { SuiteFile } from "../files/discover.js";
import { portablePath } from "../files/roots.js";

export interface CaseOptions {
  readonly catalog: Catalog;
  readonly limits: Partial<Limits> | undefined;
}

type Located = Pick<SuiteFile, "file" | "absolutePath">;

function once<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}

export function pathFromHere(absolutePath: string): string {
  return portablePath(process.cwd(), absolutePath);
}

function dslSubject(test: TestCase, source: Buffer, options: CaseOptions): Subject {
  const names11 = test.fragments.some(
    (fragment) =>
      fragment.kind === "abstract" &&
      fragment.items.some((item) => item.type === "ivm" && item.major === 1 && item.minor === 1),
  );
  return {
    kind: "dsl",
    test,
    source,
    declaredVersion: names11 ? "1.1" : "1.0",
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
  return cases.map((test) => ({
    id: `${prefix}: ${test.label}`,
    kind: "dsl",
    file,
    path,
    line: test.line,
    catalog: options.catalog,
    subject: dslSubject(test, source, options),
  }));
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

function ruleOf(file: string): VectorRule {
  const folders = file.split("/").slice(1, -1);
  if (folders[0] === "bad") return "bad";
  return (
    (["equivTimeline", "non-equivs", "equivs"] as const).find((rule) => folders.includes(rule)) ?? "good"
  );
}

export function vectorCase({ file, absolutePath }: Located, options: CaseOptions): Case {
  const specimen = once(() => {
    const bytes = readBytes(absolutePath);
    const isBinary = detectFormat(bytes).format === "binary" || !file.endsWith(".ion");
    return new Specimen({ encoding: isBinary ? "binary" : "text", bytes, setUpLengths: [] }, options);
  });
  const subject: Subject = {
    kind: "vector",
    rule: ruleOf(file),
    declaredVersion: file.startsWith("iontestdata_1_1/") ? "1.1" : "1.0",
    documents: () => [specimen()],
    fingerprint() {
      const { encoding, bytes } = specimen();
      // Git on Windows may have checked the file out with CR LF.
      return digest(
        encoding === "text" ? bytes.filter((byte, at) => byte !== 0x0d || bytes[at + 1] !== 0x0a) : bytes,
      );
    },
  };
  return {
    id: idSafe(file),
    kind: "vector",
    file,
    path: pathFromHere(absolutePath),
    line: 1,
    catalog: options.catalog,
    subject,
  };
}
