#!/usr/bin/env node
import { terminalText } from "../../reports/index.js";
import { UsageError } from "../system/usage-error.js";
import { runCommandLine } from "./command-line.js";
import { EXIT, NAME } from "./options/command.js";

// Whoever closed the pipe has read all they want. The status stays what the work so far has earned.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return void setImmediate(() => process.exit());
  process.stderr.write(`${NAME}: cannot write to standard output: ${error.message}\n`);
  process.exit(EXIT.broken);
});
process.stderr.on("error", () => {});

try {
  process.exitCode = await runCommandLine(process.argv.slice(2));
} catch (error) {
  const message =
    error instanceof UsageError
      ? error.message
      : `this is a bug in ${NAME}; please report it: ${(error as Error).stack}`;
  process.stderr.write(`${NAME}: ${message.split("\n").map(terminalText).join("\n")}\n`);
  process.exitCode = EXIT.broken;
}
