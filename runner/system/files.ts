import { mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { UsageError } from "./usage-error.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

export function fileError(action: "read" | "write", path: string, cause: unknown): UsageError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return new UsageError(`cannot ${action} ${path}: ${CAUSES[code] ?? message}`);
}

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark. Line ends become LF. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) encoding = "utf-16be";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw new UsageError(
      `cannot read ${path}: it is not valid ${encoding.toUpperCase()} text; save it as UTF-8`,
    );
  }
}

/** Where to write so that `path` is replaced whole or not at all. */
export interface PendingFile {
  readonly writeTo: string;
  commit(): void;
  discard(): void;
}

export function beginFile(path: string): PendingFile {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or pipe, such as /dev/stdout, must be written to, not replaced.
  if (existing && !existing.isFile()) return { writeTo: path, commit() {}, discard() {} };
  const target = existing ? realpathSync(path) : path;
  const writeTo = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  return {
    writeTo,
    commit: () => renameSync(writeTo, target),
    discard: () => rmSync(writeTo, { force: true }),
  };
}

export function writeAtomically(path: string, content: string | Uint8Array): void {
  let file: PendingFile | undefined;
  try {
    file = beginFile(path);
    writeFileSync(file.writeTo, content);
    file.commit();
  } catch (cause) {
    file?.discard();
    throw fileError("write", path, cause);
  }
}
