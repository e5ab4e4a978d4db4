import { spawn } from "node:child_process";
import { basename } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import { adoptGroup, IS_WINDOWS, killGroup } from "../process/leftovers.js";
import { findProgram, invocationOf } from "./programs.js";

export function isOnPath(program: string): boolean {
  return findProgram(program) !== undefined;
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
    const invocation = invocationOf(file, args);
    const child = spawn(invocation.file, invocation.args, {
      windowsVerbatimArguments: invocation.isVerbatim,
      // In a group of its own, so that the compilers that it starts can be ended with it.
      detached: !IS_WINDOWS,
      cwd: directory,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    const { pid } = child;
    if (pid !== undefined) adoptGroup(pid);
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (text: string) => (output += text));
    child.stderr.setEncoding("utf8").on("data", progress);
    child.on("error", (cause) => reject(new UsageError(`cannot start ${file}: ${cause.message}`)));
    child.on("close", (status, signal) => {
      if (pid !== undefined) killGroup(pid);
      if (status === 0) return resolve(output);
      progress(output);
      const ending = signal ? `was stopped by ${signal}` : `failed with status ${status}`;
      reject(new StepFailure(`\`${command}\` ${ending}; its output is above`));
    });
  });
}
