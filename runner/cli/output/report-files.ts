import { existsSync, realpathSync } from "node:fs";
import { relative } from "node:path";
import {
  jsonPieces,
  junitPieces,
  mergeResults,
  parseResultsPieces,
  renderAnnotations,
  renderBadge,
  renderHtml,
  renderMarkdown,
  renderTerminal,
  type Results,
  ResultsError,
} from "../../../reports/index.js";
import { type Content, readText } from "../../system/files.js";
import { packagePath } from "../../system/package-root.js";
import { textPiecesOf } from "../../system/text-pieces.js";
import { UsageError } from "../../system/usage-error.js";
import { placeOf, terminal, writeTo } from "./places.js";

const RENDERERS = {
  json: jsonPieces,
  junit: junitPieces,
  markdown: renderMarkdown,
  html: (results) =>
    renderHtml(results, {
      script: readText(packagePath("dist/page/main.js")),
      styles: readText(packagePath("dist/page/main.css")),
    }),
  badge: renderBadge,
} satisfies Record<string, (results: Results) => Content>;

export type ReportFormat = keyof typeof RENDERERS;

export interface ReportTarget {
  format: ReportFormat;
  path: string;
}

function parseReportTarget(flag: string): ReportTarget {
  const [, format = flag, path = ""] = /^([^=]*)=(.*)$/s.exec(flag) ?? [];
  if (!Object.hasOwn(RENDERERS, format)) {
    const formats = Object.keys(RENDERERS).join(", ");
    throw new UsageError(`--report ${flag}: expected FORMAT=FILE, where FORMAT is one of ${formats}`);
  }
  if (path === "")
    throw new UsageError(`--report ${flag}: name the file to write, as in --report ${format}=FILE`);
  return { format: format as ReportFormat, path };
}

/** Checks `--report FORMAT=FILE` flags, so that a slip is found before the run and not after it. */
export function parseReportTargets(flags: readonly string[]): ReportTarget[] {
  const taken = new Set<string>();
  return flags.map((flag) => {
    const target = parseReportTarget(flag);
    const path = placeOf(target.path);
    if (taken.has(path)) throw new UsageError(`--report ${flag}: another report is written to the same file`);
    taken.add(path);
    return target;
  });
}

/** Writes each report whole or not at all. A file that cannot be written does not cost the others. */
export async function writeReports(results: Results, targets: readonly ReportTarget[]): Promise<void> {
  const complaints: string[] = [];
  for (const { format, path } of targets) {
    try {
      writeTo(path, RENDERERS[format](results));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      complaints.push(error.message);
    }
  }
  if (complaints.length > 0) throw new UsageError(complaints.join("; "));
}

function explained(context: string, error: unknown): unknown {
  return error instanceof ResultsError ? new UsageError(`${context}: ${error.message}`) : error;
}

/** Turns a `ResultsError` from `work` into a `UsageError` that starts with `context`. */
export function explainResultsError<Result>(context: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw explained(context, error);
  }
}

export async function readResults(path: string): Promise<Results> {
  try {
    return await parseResultsPieces(textPiecesOf(path));
  } catch (error) {
    throw explained(`cannot read ${path}`, error);
  }
}

/** Windows shells leave globs to the program. A pattern that matches nothing is left to fail as a file. */
async function expand(pattern: string): Promise<string[]> {
  if (existsSync(pattern)) return [pattern];
  const { glob } = await import("glob");
  const matches = await glob(pattern, { nodir: true, windowsPathsNoEscape: true });
  return matches.length > 0 ? matches.sort() : [pattern];
}

/** Reads results files, given as paths or globs, and merges their runs and shards. */
export async function readMergedResults(patterns: readonly string[]): Promise<Results> {
  const files: Results[] = [];
  for (const pattern of patterns) {
    for (const path of await expand(pattern)) files.push(await readResults(path));
  }
  return explainResultsError("cannot merge the results", () => mergeResults(files));
}

export function wantsColor(): boolean {
  return terminal().isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

function underGitHubActions(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

/**
 * Prints text that quotes tests and libraries. GitHub Actions would obey any workflow command in
 * it, so there commands are switched off until a token that the text cannot have guessed.
 */
export function printUntrusted(text: string): void {
  const token = underGitHubActions() && /^[^\S\n]*::|##\[/m.test(text) && crypto.randomUUID();
  terminal().write(token ? `::stop-commands::${token}\n${text}::${token}::\n` : text);
}

/** GitHub takes an annotation's path from the workspace, whichever folder the step runs in. */
function pathFromWorkspace(): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return workspace && existsSync(workspace) ? relative(realpathSync(workspace), process.cwd()) : "";
}

/** Prints the terminal report, and under GitHub Actions an annotation at each failing test's line. */
export async function printResults(results: Results, { verbose }: { verbose: boolean }): Promise<void> {
  printUntrusted(renderTerminal(results, { color: wantsColor(), verbose }));
  if (underGitHubActions()) {
    terminal().write(renderAnnotations(results, { pathPrefix: pathFromWorkspace() }));
  }
}

/** Writes the reports, and prints the terminal's even if one cannot be written. */
export async function publish(
  results: Results,
  targets: readonly ReportTarget[],
  options: { verbose: boolean },
): Promise<void> {
  try {
    // Before printing: a closed pipe ends the process.
    await writeReports(results, targets);
  } finally {
    await printResults(results, options);
  }
}
