import yargs, { type Argv } from "yargs";
import { PACKAGE_VERSION } from "../system/package-root.js";
import { UsageError } from "../system/usage-error.js";
import { type Command, EXIT, NAME } from "./options/command.js";
import { diffCommand } from "./diff.js";
import { dumpCommand } from "./dump/command.js";
import { generateCommand } from "./generate/command.js";
import { inspectCommand } from "./inspect/command.js";
import { interopCommand } from "./interop/command.js";
import { lintCommand } from "./lint/command.js";
import { listCommand } from "./list.js";
import { reportCommand } from "./report.js";
import { rulesCommand } from "./rules/command.js";
import { runCommand } from "./run/command.js";
import { showCommand } from "./show/command.js";

let chosen: (() => Promise<number>) | undefined;

function register<Arguments>(parser: Argv, { usage, summary, declare, run }: Command<Arguments>): void {
  // The handler only takes note, so that what the command throws is not mistaken for bad usage.
  parser.command(usage, summary, declare, (args) => void (chosen = () => run(args as Arguments)));
}

function commandLine(words: string[]): Argv {
  const parser = yargs(words)
    .scriptName(NAME)
    .usage("$0 <command> [options]\n\nRuns Amazon Ion conformance tests against any implementation.")
    .detectLocale(false)
    .parserConfiguration({
      "parse-numbers": false,
      "parse-positional-numbers": false,
      "dot-notation": false,
      "camel-case-expansion": false,
    })
    .version(PACKAGE_VERSION)
    .alias("help", "h")
    .wrap(Math.min(110, process.stdout.columns || 110));
  register(parser, runCommand);
  register(parser, interopCommand);
  register(parser, listCommand);
  register(parser, showCommand);
  register(parser, lintCommand);
  register(parser, rulesCommand);
  register(parser, reportCommand);
  register(parser, diffCommand);
  register(parser, generateCommand);
  register(parser, dumpCommand);
  register(parser, inspectCommand);
  return parser
    .completion("completion", "Print a completion script for bash or zsh")
    .example("$0 run", "Run the bundled suite on the reference")
    .example("$0 run --help", "The options of one command")
    .example("$0 completion >> ~/.bashrc", "Complete commands and flags in the shell")
    .demandCommand(1, "name a command")
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      const topic =
        /^[a-z]+$/.test(words[0] ?? "") && !/command|Did you mean/i.test(message ?? "") ? ` ${words[0]}` : "";
      throw new UsageError(`${message ?? error.message}\nSee ${NAME}${topic} --help`);
    });
}

/** Parses the arguments and runs their command. Resolves to the exit status. */
export async function runCommandLine(words: string[]): Promise<number> {
  await commandLine(words).parseAsync();
  return chosen ? chosen() : EXIT.ok;
}
