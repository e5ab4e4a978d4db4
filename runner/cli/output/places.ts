import { appendFileSync, type BigIntStats, fstatSync, statSync } from "node:fs";
import { devNull } from "node:os";
import { type Content, fileError, writeAtomically, writePieces } from "../../system/files.js";
import { followLinks } from "../../system/pending-file.js";
import { gzipIfNamed } from "./gzip.js";

const STANDARD_OUTPUT = "-";

let isOutputTaken = false;

/** The stream for people: standard output, unless a report has gone there. */
export function terminal(): NodeJS.WriteStream {
  return isOutputTaken ? process.stderr : process.stdout;
}

function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const { dev, ino }: BigIntStats =
      typeof file === "number" ? fstatSync(file, options) : statSync(file, options);
    // Windows gives 0 for every pipe and console.
    return ino === 0n ? undefined : `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Our own stream that `path` leads to, by whatever name. Opening it again would replace or garble a redirected log. */
export function streamAt(path: string): NodeJS.WriteStream | undefined {
  if (path === STANDARD_OUTPUT) return process.stdout;
  const identity = identityOf(path);
  if (identity === undefined || identity === identityOf(devNull)) return undefined;
  if (identity === identityOf(1)) return process.stdout;
  return identity === identityOf(2) ? process.stderr : undefined;
}

/** The same for two paths if what is written to them ends in one place. */
export function placeOf(path: string): string {
  if (streamAt(path) === process.stdout) return STANDARD_OUTPUT;
  try {
    return followLinks(path);
  } catch (cause) {
    throw fileError("write", path, cause);
  }
}

/** Other commands of the same step write to it too. */
function appendToSummary(path: string, content: Content): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.size) appendFileSync(path, "\n");
    writePieces(path, "a", content);
  } catch (cause) {
    throw fileError("write", path, cause);
  }
}

/** Writes a report: to one of our streams, at the end of GitHub's step summary, or in place of a file. */
export function writeTo(path: string, content: Content): void {
  const stream = streamAt(path);
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (stream) {
    isOutputTaken ||= stream === process.stdout;
    for (const chunk of gzipIfNamed(path, content)) stream.write(chunk);
  } else if (summary && placeOf(summary) === placeOf(path)) appendToSummary(path, content);
  else writeAtomically(path, gzipIfNamed(path, content));
}
