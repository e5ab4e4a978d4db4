import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { beginFile, type PendingFile } from "./pending-file.js";
import { UsageError } from "./usage-error.js";

export { beginFile, type PendingFile };

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  ELOOP: "its links form a loop",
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

/** Text is UTF-8 or UTF-16, with or without a byte-order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return (first === 0xff && second === 0xfe) || (first !== 0 && second === 0) ? "utf-16le" : "utf-8";
}

export function notText(path: string, encoding: string): UsageError {
  return new UsageError(
    `cannot read ${path}: it is not valid ${encoding.toUpperCase()} text; save it as UTF-8`,
  );
}

/** Reads text as people save it. Line ends become LF. */
export function readText(path: string): string {
  const bytes = readBytes(path);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, "\n");
  } catch {
    throw notText(path, encoding);
  }
}

/** Text or bytes, whole or in pieces that are made as they are written. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

export function piecesOf(content: Content): Iterable<string | Uint8Array> {
  return typeof content === "string" || content instanceof Uint8Array ? [content] : content;
}

export function writePieces(path: string, flag: string, content: Content): void {
  const file = openSync(path, flag);
  try {
    for (const piece of piecesOf(content)) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

export function writeAtomically(path: string, content: Content): void {
  let file: PendingFile | undefined;
  try {
    file = beginFile(path);
    writePieces(file.writeTo, file.flag, content);
    file.commit();
  } catch (cause) {
    file?.discard();
    // A fault in making the pieces is not the file's.
    throw (cause as NodeJS.ErrnoException).code === undefined ? cause : fileError("write", path, cause);
  }
}
