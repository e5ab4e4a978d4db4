import { existsSync } from "node:fs";
import { join } from "node:path";
import type { ErratumRecord, Problem } from "../../../reports/index.js";
import { packagePath } from "../../system/package-root.js";
import type { Case, Suite } from "../cases/case.js";
import type { SuiteFile } from "../files/discover.js";
import { type CaseOptions, dslCases, problemsOf } from "../cases/file-cases.js";
import { isFolder } from "../files/roots.js";
import { type Erratum, readErrata } from "./erratum-file.js";

export const BUNDLED_ERRATA = packagePath("ion-tests", "errata");

/** With this few files, looking for their names is quicker than parsing every entry. */
const FEW_FILES = 8;

function recordOf({ id, title, reason, evidence }: Erratum, stale: boolean): ErratumRecord {
  return { id, title, reason, evidence, ...(stale && { stale }) };
}

/** Marks the cases of one root that errata cover, and adds the replacements of those errata. */
export function applyErrata(
  cases: readonly Case[],
  root: string,
  files: readonly SuiteFile[],
  options: CaseOptions,
): Suite {
  const names = files.map(({ file }) => file);
  const loaded = new Set(names);
  const bundled = readErrata(BUNDLED_ERRATA, options, names.length <= FEW_FILES ? names : undefined);
  const own = isFolder(join(root, "errata")) ? readErrata(join(root, "errata"), options) : [];
  // A suite's own entry takes the place of ours with the same name.
  const entries = [...new Map([...bundled, ...own].map((entry) => [entry.id, entry])).values()];
  const coveredFiles = new Set(entries.flatMap(({ covers }) => covers.map(({ file }) => file)));
  const keyOf = ({ file, subject }: Case): string | undefined =>
    coveredFiles.has(file) ? `${file} ${subject.fingerprint()}` : undefined;
  const present = new Set(cases.map(keyOf));
  // Another suite may reuse a file name of the official one, and our entries are not stale for that.
  const isOfficial = ["iontestdata", "conformance/core"].every((folder) => isFolder(join(root, folder)));

  const covering = new Map<string | undefined, ErratumRecord>();
  const errata: ErratumRecord[] = [];
  const replacements: Case[] = [];
  const problems: Problem[] = [];
  for (const entry of entries) {
    const inRun = entry.covers.filter(({ file }) => loaded.has(file) || !existsSync(join(root, file)));
    const matched = inRun
      .map(({ file, fingerprint }) => `${file} ${fingerprint}`)
      .filter((key) => present.has(key));
    if (matched.length === 0 && !(inRun.length > 0 && (isOfficial || own.includes(entry)))) continue;
    const erratum = recordOf(entry, matched.length < inRun.length);
    errata.push(erratum);
    for (const key of matched) covering.set(key, erratum);
    if (matched.length === 0) continue;
    const place = { file: `errata/${entry.id}.ion`, absolutePath: entry.absolutePath };
    for (const test of dslCases(place, entry.replacements, options))
      replacements.push({ ...test, kind: "replacement", erratum });
    problems.push(...problemsOf(entry.absolutePath, entry.replacements));
  }
  const marked = cases.map((candidate) => {
    const erratum = covering.get(keyOf(candidate));
    return erratum ? { ...candidate, erratum } : candidate;
  });
  return { cases: marked.concat(replacements), errata, problems };
}
