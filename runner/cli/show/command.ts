import { command } from "../options/command.js";
import { declareImplementationOptions } from "../options/implementation-options.js";
import { singleOption } from "../options/word-options.js";
import { declareSuiteOptions } from "../options/suite-options.js";

export const showCommand = command({
  usage: "show <case> [paths..]",
  summary: "Print a case's documents, its expectation and each answer",
  declare(parser) {
    const withCase = parser.positional("case", {
      type: "string",
      demandOption: true,
      describe: "An ID, a glob as for --filter, or FILE:LINE",
    });
    const declared = declareSuiteOptions(declareImplementationOptions(withCase));
    declared.option("impl", { defaultDescription: "none" });
    return declared
      .option("out", singleOption("out", "Save the documents as files in this folder"))
      .option("request", {
        type: "boolean",
        default: false,
        describe: "Print only the handshake and requests, to pipe into an adapter",
      })
      .example("$0 show my-tests.ion:18 --request | ./my-adapter", "The same requests under a debugger")
      .example("$0 show my-tests.ion:18", "The cases that pass through one line")
      .example('$0 show "*leap day*" --impl ion-js', "Cases by name, with a library's answers")
      .example("$0 show my-tests.ion:18 --out documents", "Files to feed a debugger");
  },
  run: async (args) => (await import("./show.js")).show(args),
});
