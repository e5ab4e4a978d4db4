import { basename, dirname, join, resolve } from "node:path";
import type { Catalog, Value } from "../../../codec/index.js";
import { BUNDLED_ERRATA } from "../../suite/errata/apply-errata.js";
import { readBytes } from "../../system/files.js";
import { ionFilesIn, readCatalog } from "../../suite/files/catalog.js";
import {
  discover,
  discoverEach,
  distinctFiles,
  existingPath,
  type SuiteFile,
} from "../../suite/files/discover.js";
import { pathFromHere } from "../../suite/cases/file-cases.js";
import { BUNDLED_SUITE, rootCatalog, type SuiteOptions } from "../../suite/load-suite.js";
import { isFolder } from "../../suite/files/roots.js";
import { requireTests } from "../../suite/files/require-tests.js";
import { UsageError } from "../../system/usage-error.js";
import type { LintedFile } from "./finding.js";
import { lintFile } from "./lint-file.js";

const ERRATA = "errata";

/** A run takes errata only with the cases they cover, but their replacements are tests like any other. */
function errataIn(typed: string): string[] {
  const path = resolve(existingPath(typed) ?? typed);
  const folder = basename(path) === ERRATA ? path : join(path, ERRATA);
  return isFolder(folder) ? ionFilesIn(folder).map((name) => join(folder, name)) : [];
}

function headingsOf({ absolutePath }: SuiteFile): (value: Value) => boolean {
  const isErratum = basename(dirname(absolutePath)) === ERRATA;
  return ({ type, annotations }) => isErratum && type === "struct" && annotations[0]?.text === "erratum";
}

/** Checks the test files under suite roots, folders, files and globs. Vectors are data, and are passed over. */
export async function lintFiles({
  paths = [],
  catalog,
  limits,
  maxCases,
}: SuiteOptions): Promise<LintedFile[]> {
  const typed = paths.length > 0 ? paths : [BUNDLED_SUITE];
  const named = await discoverEach(typed);
  for (const [path, found] of named) named.set(path, [...found, ...(await discover(errataIn(path)))]);
  requireTests(named, new Set());
  const files = distinctFiles(named).filter(({ kind }) => kind === "dsl");
  if (files.length === 0)
    throw new UsageError("the paths hold no test files, only vectors, which have no clauses to check");
  const chosen = catalog === undefined ? undefined : readCatalog(catalog);
  const catalogs = new Map<string | undefined, Catalog>();
  const linted = files.map((file) => {
    const { root, absolutePath } = file;
    if (!catalogs.has(root)) catalogs.set(root, chosen ?? rootCatalog(root));
    // The bundled errata run with the catalog of the official suite.
    const lacksCatalog = chosen === undefined && dirname(absolutePath) === BUNDLED_ERRATA;
    const options = {
      catalog: catalogs.get(root)!,
      lacksCatalog,
      limits,
      maxCases,
      isHeading: headingsOf(file),
      bundledAs: root === BUNDLED_SUITE && dirname(absolutePath) !== BUNDLED_ERRATA ? file.file : undefined,
    };
    return { file: pathFromHere(absolutePath), ...lintFile(readBytes(absolutePath), options) };
  });
  const empty = files.filter((_, at) => linted[at]!.findings.some(({ code }) => code === "no-tests"));
  requireTests(named, new Set(empty.map(({ absolutePath }) => absolutePath)));
  return linted;
}
