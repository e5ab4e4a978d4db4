import { command } from "../options/command.js";
import { declareLimitOptions, limitsFrom } from "../options/limit-options.js";
import { singleOption } from "../options/word-options.js";

const FORMATS = ["pretty", "text", "lines", "binary", "json"] as const;

function lastGiven<Word extends string>(given: Word | Word[]): Word {
  return Array.isArray(given) ? given.at(-1)! : given;
}

export const dumpCommand = command({
  usage: "dump [files..]",
  summary: "Convert between Ion text, binary Ion and JSON, value by value",
  declare: (parser) =>
    declareLimitOptions(
      parser
        .positional("files", {
          type: "string",
          array: true,
          // yargs drops a lone dash from a list, and puts the default in its place.
          default: ["-"],
          describe: "Input, which may be gzip; - is standard input",
        })
        .option("format", {
          alias: "f",
          choices: FORMATS,
          default: "pretty" as const,
          requiresArg: true,
          coerce: lastGiven<(typeof FORMATS)[number]>,
          describe:
            "Indented text, compact text, one value to a line, binary, or JSON with a value to a line",
        })
        .option("ion-version", {
          type: "string",
          choices: ["1.0", "1.1"] as const,
          default: "1.0" as const,
          requiresArg: true,
          coerce: lastGiven<"1.0" | "1.1">,
          describe: "The version to write; either is read",
        })
        .option(
          "catalog",
          singleOption("catalog", "A file or folder of the shared tables and modules to import"),
        )
        .option("output", {
          ...singleOption("output", "Write to this file, whole or not at all"),
          alias: "o",
        }),
    )
      .example("$0 dump data.10n", "Show binary Ion as text")
      .example("$0 dump -f binary -o data.10n data.json", "Convert JSON to binary Ion")
      .example("$0 dump -f json data.10n.gz", "Convert compressed Ion to JSON")
      .example("cat log.10n | $0 dump --format lines", "Filter a stream of any length")
      .epilogue("Exit status: 1 for invalid data; 126 for data that is past a limit or cannot be written."),
  async run(args) {
    const { dump } = await import("./dump.js");
    const { readCatalog } = await import("../../suite/files/catalog.js");
    const afterDashes = (args as { _?: string[] })._?.slice(1) ?? [];
    const named = afterDashes.length > 0 && args.files.join() === "-" ? [] : args.files;
    return dump([...named, ...afterDashes], {
      format: args.format === "text" ? "compact" : args.format,
      ionVersion: args["ion-version"],
      catalog: args.catalog === undefined ? undefined : readCatalog(args.catalog),
      limits: limitsFrom(args),
      output: args.output,
    });
  },
});
