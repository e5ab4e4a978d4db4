import { command } from "../options/command.js";
import { declareLimitOptions, limitsFrom } from "../options/limit-options.js";
import { singleOption, wholeNumberOption } from "../options/word-options.js";

export const inspectCommand = command({
  usage: "inspect [file]",
  summary: "Explain binary Ion byte by byte",
  declare: (parser) =>
    declareLimitOptions(
      parser
        .positional("file", {
          type: "string",
          describe: "Binary Ion, which may be gzip; - is standard input",
        })
        // Without this, yargs drops a lone dash.
        .nargs("file", 1)
        .option("hex", {
          type: "string",
          array: true,
          describe: "The bytes themselves, in place of a file. With none, hex is read from standard input",
        })
        .check(({ file, hex }) => {
          if ((file === undefined) === (hex === undefined)) throw new Error("give either a file or --hex");
          return true;
        })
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
      .example("$0 inspect --hex 'E0 01 00 EA 21 07'", "Explain bytes as typed or pasted")
      .example("$0 inspect --skip-bytes 4096 --limit-bytes 64 data.10n", "Look at one place in a large file"),
  async run(args) {
    const { printListing } = await import("./inspect.js");
    const { readCatalog } = await import("../../suite/files/catalog.js");
    return printListing(args.file === undefined ? { hex: args.hex! } : { path: args.file }, {
      skipBytes: args["skip-bytes"],
      limitBytes: args["limit-bytes"],
      catalog: args.catalog === undefined ? undefined : readCatalog(args.catalog),
      limits: limitsFrom(args),
    });
  },
});
