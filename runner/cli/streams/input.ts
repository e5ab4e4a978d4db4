import { createReadStream, fstatSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { fileError } from "../../system/files.js";

export const STANDARD_STREAM = "-";

export interface Input {
  /** For messages. */
  readonly name: string;
  readonly stream: Readable;
  /** A pipe or terminal, which may keep the reader waiting. */
  readonly mayPause: boolean;
}

export function openInput(path: string): Input {
  const isStandard = path === STANDARD_STREAM;
  const name = isStandard ? "standard input" : path;
  try {
    const fd = isStandard ? 0 : openSync(path, "r");
    const stats = fstatSync(fd);
    const mayPause = !stats.isFile() && !stats.isDirectory();
    return { name, mayPause, stream: isStandard && mayPause ? process.stdin : createReadStream("", { fd }) };
  } catch (cause) {
    throw fileError("read", name, cause);
  }
}

/** Names the input in a failure of its stream. Any other error stays as it is. */
export function explainReadError({ name, stream }: Input, error: unknown): unknown {
  return error === stream.errored ? fileError("read", name, error) : error;
}
