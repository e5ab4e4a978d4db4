#!/usr/bin/env node
import { UsageError } from "../system/usage-error.js";
import { forwardOutput, IS_SUPERVISED } from "./interruption/supervised.js";
import { supervise } from "./interruption/supervisor.js";
import { EXIT, NAME } from "./options/command.js";

const words = process.argv.slice(2);
const supervises = ["run", "interop"].includes(words[0] ?? "") && !IS_SUPERVISED;

if (IS_SUPERVISED) forwardOutput();

// Whoever closed the pipe has read all they want. The status stays what the work so far has earned.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return void (supervises || setImmediate(() => process.exit()));
  process.stderr.write(`${NAME}: cannot write to standard output: ${error.message}\n`);
  process.exit(EXIT.broken);
});
process.stderr.on("error", () => {});

try {
  if (supervises) process.exitCode = await supervise(new URL(import.meta.url), words);
  else process.exitCode = await (await import("./command-line.js")).runCommandLine(words);
} catch (error) {
  const { terminalText } = await import("../../reports/index.js");
  const message =
    error instanceof UsageError
      ? error.message
      : `this is a bug in ${NAME}; please report it: ${(error as Error).stack}`;
  process.stderr.write(`${NAME}: ${message.split("\n").map(terminalText).join("\n")}\n`);
  process.exitCode = EXIT.broken;
}
