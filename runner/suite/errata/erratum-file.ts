import { basename, join } from "node:path";
import { elementsOf, fieldsOf, textOf, type Value } from "../../../codec/index.js";
import { readTestFile, type TestFile, type TestFileOptions } from "../../../dsl/index.js";
import type { ErratumRecord } from "../../../reports/index.js";
import { readBytes } from "../../system/files.js";
import { ionFilesIn } from "../files/catalog.js";
import { pathFromHere } from "../cases/file-cases.js";
import { UsageError } from "../../system/usage-error.js";

export const ERRATA_FORMAT = 1;

export interface CoveredCase {
  readonly file: string;
  readonly fingerprint: string;
  /** For people: the case's names and its line when the entry was written. */
  readonly note: string;
}

/** One mistake in a suite: a heading, and after it the tests of what was meant. */
export interface Erratum extends ErratumRecord {
  readonly absolutePath: string;
  readonly covers: readonly CoveredCase[];
  readonly replacements: TestFile;
}

function isHeading(value: Value): boolean {
  return value.type === "struct" && value.annotations[0]?.text === "erratum";
}

function readErratum(absolutePath: string, options: TestFileOptions): Erratum {
  const replacements = readTestFile(readBytes(absolutePath), { ...options, isHeading });
  const [heading, surplus] = replacements.headings;
  const refuse = (complaint: string, at?: Value): never => {
    throw new UsageError(`${pathFromHere(absolutePath)}:${at?.span?.line ?? 1}: ${complaint}`);
  };
  const field = (struct: Value | undefined, name: string): Value | undefined =>
    fieldsOf(struct)?.find((found) => found.name.text === name)?.value;
  const text = (struct: Value | undefined, name: string): string =>
    textOf(field(struct, name))?.replace(/\s+/g, " ").trim() ||
    refuse(`expected a string in the field ${name}`, struct);
  const [syntax] = replacements.mistakes;
  if (heading === undefined && syntax?.violations.length === 0)
    throw new UsageError(`${pathFromHere(absolutePath)}:${syntax.line}:${syntax.column}: ${syntax.message}`);
  if (heading === undefined || surplus)
    refuse("expected one erratum::{...} before the replacement tests", surplus);
  const format = field(heading, "format")?.value;
  if (format !== ERRATA_FORMAT)
    refuse(`expected format: ${ERRATA_FORMAT}; a newer format needs a newer ion-conformance`, heading);
  const covers = (elementsOf(field(heading, "cases")) ?? []).map((covered) => ({
    file: text(covered, "file"),
    fingerprint: text(covered, "fingerprint"),
    note: textOf(field(covered, "note")) ?? "",
  }));
  if (covers.length === 0) refuse("expected a list of {file, fingerprint} in the field cases", heading);
  if (replacements.cases.length + replacements.mistakes.length === 0)
    refuse("expected replacement tests after the erratum", heading);
  const [title, reason, evidence] = [
    text(heading, "title"),
    text(heading, "reason"),
    text(heading, "evidence"),
  ];
  return { id: basename(absolutePath, ".ion"), title, reason, evidence, absolutePath, covers, replacements };
}

/** @param mentions Passes over, unparsed, an entry in which none of these file names stands. */
export function readErrata(
  folder: string,
  options: TestFileOptions = {},
  mentions?: readonly string[],
): Erratum[] {
  const paths = ionFilesIn(folder).map((name) => join(folder, name));
  const isWanted = (path: string): boolean => {
    const bytes = Buffer.from(readBytes(path));
    return mentions!.some((file) => bytes.includes(file));
  };
  return (mentions ? paths.filter(isWanted) : paths).map((path) => readErratum(path, options));
}
