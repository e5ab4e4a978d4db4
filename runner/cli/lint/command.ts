import { command } from "../options/command.js";
import { declareLimitOptions } from "../options/limit-options.js";
import { singleOption, wholeNumberOption } from "../options/word-options.js";

export const lintCommand = command({
  usage: "lint [paths..]",
  summary: "Check test files without running an implementation",
  declare: (parser) =>
    declareLimitOptions(
      parser
        .positional("paths", {
          type: "string",
          array: true,
          describe: "Suite roots, folders, files or globs",
          defaultDescription: "the bundled suite",
        })
        .options({
          json: { type: "boolean", default: false, describe: "Print the findings as JSON" },
          strict: { type: "boolean", default: false, describe: "Exit 1 on a warning" },
          catalog: singleOption("catalog", "A catalog file or folder, in place of the suite's own"),
          "max-cases": {
            ...wholeNumberOption("max-cases", "Cases from one test"),
            defaultDescription: "100000",
          },
        }),
    )
      .example("$0 lint my-tests.ion", "Check one file; a malformed test exits 2")
      .example("$0 lint ion-tests --strict", "Check a suite in CI, where warnings count too")
      .example("$0 lint ion-tests --json", "Findings for an editor or a script"),
  run: async (args) => (await import("./lint.js")).lint(args),
});
