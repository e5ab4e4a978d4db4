import { type FileHandle, open } from "node:fs/promises";
import { beginFile, fileError, type PendingFile } from "../../system/files.js";
import { adoptPath, keepPath } from "../../implementations/process/leftovers.js";
import { printUntrusted } from "../output/report-files.js";

export type Write = (text: string) => Promise<void>;

function print(text: string): Promise<void> {
  printUntrusted(text);
  // Waits for a slow reader, so that the output does not pile up in memory.
  return new Promise((resolve) => process.stdout.write("", () => resolve()));
}

/**
 * Gives `work` a way to write to standard output, or to a file that is replaced whole or not at all.
 * The file is opened first, so that a bad path is found before a long search and not after it.
 */
export async function withDestination<T>(
  path: string | undefined,
  work: (write: Write) => Promise<T>,
): Promise<T> {
  if (path === undefined) return work(print);
  const explained = async <R>(action: () => R | Promise<R>): Promise<R> => {
    try {
      return await action();
    } catch (cause) {
      throw fileError("write", path, cause);
    }
  };
  const file: PendingFile = await explained(() => beginFile(path));
  const handle: FileHandle = await explained(() => open(file.writeTo, file.flag));
  // A signal may end the process at any point, with no handler to run.
  if (file.writeTo !== path) adoptPath(file.writeTo);
  try {
    const result = await work((text) => explained(() => handle.writeFile(text)));
    await explained(() => handle.close().then(file.commit));
    return result;
  } finally {
    await handle.close();
    file.discard();
    keepPath(file.writeTo);
  }
}
