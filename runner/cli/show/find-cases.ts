import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Problem } from "../../../reports/index.js";
import { idMatcher } from "../../suite/id-pattern.js";
import type { Case, Suite } from "../../suite/cases/case.js";
import { existingPath } from "../../suite/files/discover.js";
import { pathFromHere } from "../../suite/cases/file-cases.js";
import { BUNDLED_SUITE, loadSuite, type SuiteOptions } from "../../suite/load-suite.js";
import { isFolder } from "../../suite/files/roots.js";
import { UsageError } from "../../system/usage-error.js";
import { casesAtLine } from "./cases-at-line.js";

interface Found {
  readonly cases: readonly Case[];
  /** Malformed tests in the files looked at, which may be why a case is missing. */
  readonly problems: readonly Problem[];
}

const AT_LINE = /^(.+\.\w+):(\d+)(?::\d+)?$/;

function matching(query: string, { cases }: Suite): Case[] {
  const exact = cases.filter(({ id }) => id === query);
  if (exact.length > 0) return exact;
  const [, typed = query, line] = AT_LINE.exec(query) ?? [];
  const matches = idMatcher(typed);
  const absolutePath = resolve(existingPath(typed) ?? typed);
  const paths = new Set(
    [...new Set(cases.map(({ path }) => path))].filter((path) => resolve(path) === absolutePath),
  );
  const named = cases.filter(({ id, file, path }) => paths.has(path) || matches(file) || matches(id));
  // A write case has the documents of the case before it, so it is shown only if it alone was asked for.
  const reads = named.filter(({ kind }) => kind !== "write");
  if (line !== undefined) return casesAtLine(reads, Number(line));
  return reads.length > 0 ? reads : named;
}

function foldersHere(): string[] {
  try {
    return readdirSync(".").filter((name) => !name.startsWith(".") && isFolder(name));
  } catch {
    return [];
  }
}

/** Where the file that a query begins with may be: here, in a suite directly below, or in the bundled suite. */
function candidatePaths(query: string): string[] {
  const file = AT_LINE.exec(query)?.[1] ?? query.replace(/(: .*| \[write\])$/s, "");
  const typed = existingPath(file);
  if (typed !== undefined && !isFolder(typed) && !file.startsWith("errata/")) return [typed];
  const roots = [...foldersHere(), BUNDLED_SUITE];
  // A replacement comes with the cases that it replaces, so only a whole suite has it.
  const paths = file.startsWith("errata/")
    ? [".", ...roots].filter((root) => isFolder(join(root, "conformance")))
    : roots.map((root) => join(root, file)).filter((path) => existsSync(path));
  return [...new Set(paths.map((path) => realpathSync(path)))];
}

/** The cases that an ID, a glob or `FILE:LINE` names. Throws `UsageError` if it names none for no visible reason. */
export async function findCases(query: string, options: SuiteOptions): Promise<Found> {
  const given = options.paths ?? [];
  const candidates = given.length > 0 ? [] : candidatePaths(query);
  const searches: (Found & { place: string })[] = [];
  for (const paths of candidates.length > 0
    ? candidates.map((path) => [pathFromHere(resolve(path)) || "."])
    : [given]) {
    const suite = await loadSuite({ ...options, paths });
    const place = paths.join(", ") || "the bundled suite";
    searches.push({ cases: matching(query, suite), problems: suite.problems, place });
  }
  const [found, rival] = searches.filter(({ cases }) => cases.length > 0);
  if (found && rival) {
    throw new UsageError(
      `${JSON.stringify(query)} is in both ${found.place} and ${rival.place}; name the suite or file after it`,
    );
  }
  const outcome = found ?? searches.find(({ problems }) => problems.length > 0);
  if (outcome) return outcome;
  const places = searches.map(({ place }) => place).join(" or ");
  const hint =
    given.length + candidates.length === 0 ? "name the suite or file after it" : "list prints the IDs";
  throw new UsageError(`no case in ${places} matches ${JSON.stringify(query)}; ${hint}`);
}
