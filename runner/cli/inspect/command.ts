import { command } from "../options/command.js";
import { declareLimitOptions, limitsFrom } from "../options/limit-options.js";
import { singleOption, wholeNumberOption } from "../options/word-options.js";

export const inspectCommand = command({
  usage: "inspect <file>",
  summary: "Explain binary Ion byte by byte",
  declare: (parser) =>
    declareLimitOptions(
      parser
        .positional("file", {
          type: "string",
          demandOption: true,
          describe: "Binary Ion; - is standard input",
        })
        // Without this, yargs drops a lone dash.
        .nargs("file", 1)
        .option(
          "skip-bytes",
          wholeNumberOption("skip-bytes", "Begin with the value that holds this offset", 0),
        )
        .option(
          "limit-bytes",
          wholeNumberOption("limit-bytes", "Stop at the first value past this many bytes", 0),
        )
        .option(
          "catalog",
          singleOption("catalog", "A file or folder of the shared tables and modules to import"),
        ),
    )
      .example("$0 inspect data.10n", "List every byte")
      .example("$0 inspect --skip-bytes 4096 --limit-bytes 64 data.10n", "Look at one place in a large file"),
  async run(args) {
    const { printListing } = await import("./inspect.js");
    const { readCatalog } = await import("../../suite/files/catalog.js");
    return printListing(args.file, {
      skipBytes: args["skip-bytes"],
      limitBytes: args["limit-bytes"],
      catalog: args.catalog === undefined ? undefined : readCatalog(args.catalog),
      limits: limitsFrom(args),
    });
  },
});
