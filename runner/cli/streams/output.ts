import { closeSync, openSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { EXIT } from "../options/command.js";
import { beginFile, fileError } from "../../system/files.js";

export interface Output {
  readonly isTerminal: boolean;
  /** Resolves when the bytes are on their way, so that a slow consumer slows the producer. */
  write(bytes: Uint8Array | string): Promise<void>;
  endLine?(): Promise<void>;
  commit(): void;
  /** Undoes the writes, where that is possible. Does nothing after `commit`. */
  discard(): void;
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

class ClosedPipe extends Error {}

function writeError(name: string, cause: unknown): Error {
  return (cause as NodeJS.ErrnoException).code === "EPIPE"
    ? new ClosedPipe()
    : fileError("write", name, cause);
}

export function standardOutput(): Output {
  return {
    isTerminal: process.stdout.isTTY,
    write: (bytes) =>
      new Promise((resolve, reject) => {
        process.stdout.write(bytes, (error) =>
          error ? reject(writeError("standard output", error)) : resolve(),
        );
      }),
    commit() {},
    discard() {},
  };
}

/** Whoever closes the pipe has read all they want, so that ends the work as a success. */
export async function untilPipeCloses(work: Promise<number>): Promise<number> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT.ok;
    throw error;
  }
}

/** The file is replaced only by `commit`, so it may be an input too. */
export function fileOutput(path: string): Output {
  const attempt = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (cause) {
      throw writeError(path, cause);
    }
  };
  const file = attempt(() => beginFile(path));
  const fd = attempt(() => openSync(file.writeTo, file.flag));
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

/** Compact text has a space after each value. This holds the last one back, so that a newline can take its place. */
export function asOneLine(output: Output): Output {
  let isOpen = false;
  return {
    ...output,
    async write(bytes) {
      if (bytes.length === 0) return;
      if (isOpen) await output.write(" ");
      isOpen = true;
      await output.write(bytes.slice(0, -1));
    },
    async endLine() {
      if (isOpen) await output.write("\n");
      isOpen = false;
    },
  };
}
