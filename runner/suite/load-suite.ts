import { join } from "node:path";
import { Catalog, type Limits } from "../../codec/index.js";
import { mixesEncodings, readTestFile } from "../../dsl/index.js";
import { holdsOnRejection } from "../../dsl/internal.js";
import type { ErratumRecord, Problem } from "../../reports/index.js";
import { applyErrata } from "./errata/apply-errata.js";
import { readBytes } from "../system/files.js";
import { packagePath } from "../system/package-root.js";
import { type Case, isErratum, type Suite } from "./cases/case.js";
import { readCatalog } from "./files/catalog.js";
import { discoverEach, distinctFiles, type SuiteFile } from "./files/discover.js";
import { dslCases, once, problemsOf } from "./cases/file-cases.js";
import { isBadVector, vectorCase } from "./cases/vector-case.js";
import { commitCaveats } from "./errata/official-commit.js";
import { requireTests } from "./files/require-tests.js";
import { rulesByRole } from "./rules/citation.js";
import { isFolder } from "./files/roots.js";

export interface SuiteOptions {
  /** Suite roots, folders, files or globs. The default is the bundled suite. */
  readonly paths?: readonly string[];
  /** A file or folder to use in place of each root's `catalog/`. */
  readonly catalog?: string;
  /** `false` runs the suite as written. */
  readonly errata?: boolean;
  /** The most cases that one test may expand to. */
  readonly maxCases?: number;
  /** For reading test files, and for the reference. */
  readonly limits?: Partial<Limits>;
}

export const BUNDLED_SUITE = packagePath("ion-tests");

function hasValidDocument({ file, subject }: Case): boolean {
  if (subject.kind === "vector") return !isBadVector(file);
  return !holdsOnRejection(subject.test.expectation) && !mixesEncodings(subject.test.fragments);
}

/** Numbers the repeats of an ID, and puts a `write` case after each case that has a valid document. */
function complete(cases: readonly Case[]): Case[] {
  const counts = new Map<string, number>();
  const all: Case[] = [];
  for (const original of cases) {
    const count = (counts.get(original.id) ?? 0) + 1;
    counts.set(original.id, count);
    const id = count === 1 ? original.id : `${original.id}~${count}`;
    const { read, write } = rulesByRole(original.rules);
    all.push({ ...original, id, rules: read });
    if (!isErratum(original) && hasValidDocument(original))
      all.push({ ...original, id: `${id} [write]`, kind: "write", erratum: undefined, rules: write });
  }
  return all;
}

export function rootCatalog(root: string | undefined): Catalog {
  return root !== undefined && isFolder(join(root, "catalog"))
    ? readCatalog(join(root, "catalog"))
    : new Catalog();
}

/**
 * Finds and parses tests. No document is built or read until a case is run.
 * @param onCatalog Is told of each catalog before its tests are parsed, so that an adapter can start meanwhile.
 */
export async function loadSuite(
  options: SuiteOptions = {},
  onCatalog?: (catalog: Catalog) => void,
): Promise<Suite> {
  const { paths = [], limits, maxCases } = options;
  const chosenCatalog = options.catalog === undefined ? undefined : readCatalog(options.catalog);
  const byRoot = new Map<string | undefined, SuiteFile[]>();
  const named = await discoverEach(paths.length > 0 ? paths : [BUNDLED_SUITE]);
  for (const file of distinctFiles(named)) {
    if (byRoot.get(file.root)?.push(file) === undefined) byRoot.set(file.root, [file]);
  }
  const cases: Case[][] = [];
  const problems: Problem[][] = [];
  const errata = new Map<string, ErratumRecord>();
  const empty = new Set<string>();
  const correctedRoots: string[] = [];
  for (const [root, files] of byRoot) {
    const settings = { catalog: chosenCatalog ?? rootCatalog(root), limits, maxCases };
    onCatalog?.(settings.catalog);
    const found = files.flatMap((file) => {
      if (file.kind === "vector") return vectorCase(file, settings);
      const tests = readTestFile(readBytes(file.absolutePath), settings);
      problems.push(problemsOf(file.absolutePath, tests));
      if (tests.cases.length + tests.mistakes.length === 0) empty.add(file.absolutePath);
      return dslCases(file, tests, settings);
    });
    const hasErrata = options.errata !== false && root !== undefined && root !== BUNDLED_SUITE;
    if (hasErrata) correctedRoots.push(root);
    const corrected = hasErrata
      ? applyErrata(found, root, files, settings)
      : { cases: found, errata: [], problems: [] };
    cases.push([...corrected.cases]);
    problems.push([...corrected.problems]);
    for (const erratum of corrected.errata) errata.set(erratum.id, erratum);
  }
  requireTests(named, empty);
  const caveats = once(() => correctedRoots.flatMap(commitCaveats));
  return {
    cases: complete(cases.flat()),
    problems: problems.flat(),
    errata: [...errata.values()],
    // Telling the commit means reading every file, which a run that passes need not pay for.
    get caveats() {
      return caveats();
    },
  };
}
