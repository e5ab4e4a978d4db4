import { spawn } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { UsageError } from "../../system/usage-error.js";

export function isOnPath(program: string): boolean {
  const file = process.platform === "win32" ? `${program}.exe` : program;
  return (process.env.PATH ?? "").split(delimiter).some((folder) => isExecutable(join(folder, file)));
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** A build step that started, and did not succeed. */
export class StepFailure extends UsageError {}

export interface StepOptions {
  readonly directory: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly progress: (text: string) => void;
}

/** Runs one build step. Resolves to its standard output, which may be data and is shown only on failure. */
export function runStep(file: string, args: readonly string[], options: StepOptions): Promise<string> {
  const { directory, env, progress } = options;
  const command = [basename(file), ...args].join(" ");
  progress(`$ ${command}\n`);
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, {
      cwd: directory,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const stop = (): void => void child.kill();
    process.once("exit", stop);
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
    child.stderr.setEncoding("utf8").on("data", progress);
    child.on("error", (cause) => reject(new UsageError(`cannot start ${file}: ${cause.message}`)));
    child.on("close", (status, signal) => {
      process.off("exit", stop);
      if (status === 0) return resolve(output);
      progress(output);
      const ending = signal ? `was stopped by ${signal}` : `failed with status ${status}`;
      reject(new StepFailure(`\`${command}\` ${ending}; its output is above`));
    });
  });
}
