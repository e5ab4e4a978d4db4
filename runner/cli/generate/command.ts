import type { IonVersion } from "../../../codec/index.js";
import type { Encoding } from "../../implementations/interface/implementation.js";
import { command, EXIT } from "../options/command.js";
import { declareImplementationOptions } from "../options/implementation-options.js";
import { singleOption, wholeNumberOption } from "../options/word-options.js";

export const generateCommand = command({
  usage: "generate",
  summary: "Write random valid documents as tests, or find the smallest that an implementation gets wrong",
  declare(parser) {
    const declared = declareImplementationOptions(
      parser.options({
        seed: {
          ...wholeNumberOption("seed", "The same seed gives the same file", 0),
          defaultDescription: "1",
        },
        count: { ...wholeNumberOption("count", "How many documents to make"), defaultDescription: "1000" },
        "ion-version": { ...singleOption("ion-version", "Only this version"), choices: ["1.0", "1.1"] },
        encoding: { ...singleOption("encoding", "Only this encoding"), choices: ["text", "binary"] },
        output: {
          ...singleOption("output", "The file to write"),
          alias: "o",
          defaultDescription: "standard output",
        },
      }),
    );
    declared.option("impl", { defaultDescription: "none: write every document" });
    return declared
      .example("$0 generate --seed 7 --count 500 -o random.ion", "Write 500 tests")
      .example(
        "$0 generate --count 20000 --impl ion-js -o faults.ion",
        "Write one small test for each fault found",
      );
  },
  async run(args) {
    const { generate } = await import("./generate.js");
    const { withDestination } = await import("./destination.js");
    const { selectImplementations } = await import("../options/select-implementations.js");
    const options = {
      seed: args.seed ?? 1,
      count: args.count ?? 1000,
      ionVersion: args["ion-version"] as IonVersion | undefined,
      encoding: args.encoding as Encoding | undefined,
    };
    const named = (args.impl ?? args.adapter ?? args.command) !== undefined;
    // This also refuses flags that make sense only with an implementation.
    const selections = await selectImplementations(args);
    const { summary, agreed, isInterrupted } = await withDestination(
      args.output === "-" ? undefined : args.output,
      (write) => generate(options, named ? selections : [], write),
    );
    process.stderr.write(`${summary.join("\n")}\n`);
    if (isInterrupted) return EXIT.broken;
    return agreed ? EXIT.ok : EXIT.failed;
  },
});
