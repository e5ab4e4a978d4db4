import { closeSync, openSync, statSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { beginFile, fileError } from "../files.js";

export interface Output {
  readonly isTerminal: boolean;
  /** Resolves when the bytes are on their way, so that a slow consumer slows the producer. */
  write(bytes: Uint8Array | string): Promise<void>;
  commit(): void;
  /** Undoes the writes, where that is possible. Does nothing after `commit`. */
  discard(): void;
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function standardOutput(): Output {
  return {
    isTerminal: process.stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => {
        process.stdout.write(bytes, (error) => (error ? reject(writeError(error)) : resolve()));
      }),
    commit() {},
    discard() {},
  };
}

/** A closed pipe is left as it is, for the command line to end quietly. */
function writeError(error: NodeJS.ErrnoException): Error {
  return error.code === "EPIPE" ? error : fileError("write", "standard output", error);
}

/** The file is replaced only by `commit`, so it may be an input too. */
export function fileOutput(path: string): Output {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (cause) {
      throw fileError("write", path, cause);
    }
  };
  const file = attempt(() => beginFile(path));
  // A private file stays private.
  const fd = attempt(() => openSync(file.writeTo, "w", statSync(path, { throwIfNoEntry: false })?.mode));
  let isOpen = true;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
    closeSync(fd);
  };
  const discard = (): void => {
    close();
    file.discard();
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  return {
    isTerminal: isatty(fd),
    write: async (bytes) => attempt(() => writeFileSync(fd, bytes)),
    commit: () =>
      attempt(() => {
        close();
        file.commit();
      }),
    discard,
  };
}
