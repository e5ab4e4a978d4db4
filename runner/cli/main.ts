#!/usr/bin/env node
import { terminalText } from "../../reports/inert.js";
import { UsageError } from "../usage-error.js";
import { EXIT, NAME } from "./command.js";

async function start(words: string[]): Promise<number> {
  const [first, ...paths] = words;
  // Loading yargs takes longer than running a small file, and `run PATH...` has no flag to parse.
  if (first === "run" && !paths.some((word) => word.startsWith("-") || word === "help")) {
    return (await import("../tools/run.js")).run({ paths });
  }
  return (await import("./command-line.js")).runCommandLine(words);
}

// Whoever closed the pipe has read all they want. The status stays what the work so far has earned.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return void setImmediate(() => process.exit());
  process.stderr.write(`${NAME}: cannot write to standard output: ${error.message}\n`);
  process.exit(EXIT.broken);
});
process.stderr.on("error", () => {});

try {
  process.exitCode = await start(process.argv.slice(2));
} catch (error) {
  const message =
    error instanceof UsageError
      ? error.message
      : `this is a bug in ${NAME}; please report it: ${(error as Error).stack}`;
  process.stderr.write(`${NAME}: ${message.split("\n").map(terminalText).join("\n")}\n`);
  process.exitCode = EXIT.broken;
}
