import type { IonVersion } from "../../codec/index.js";
import type { Encoding } from "../implementation.js";
import { command, EXIT } from "./command.js";
import { declareImplementationOptions } from "./implementation-options.js";

/** A flag that is given twice takes its last word. */
function lastWord(given: string | string[]): string {
  return String([given].flat().at(-1));
}

function wholeNumber(flag: string, min: number): (given: string | string[]) => number {
  return (given) => {
    const word = lastWord(given);
    if (/^\d{1,15}$/.test(word) && Number(word) >= min) return Number(word);
    throw new Error(
      `--${flag} must be a whole number from ${min}, of at most 15 digits, not ${JSON.stringify(word)}`,
    );
  };
}

function oneOf<T extends string>(flag: string, choices: readonly T[]): (given: string | string[]) => T {
  return (given) => {
    const choice = choices.find((word) => word === lastWord(given));
    if (choice) return choice;
    throw new Error(`--${flag} must be ${choices.join(" or ")}, not ${JSON.stringify(lastWord(given))}`);
  };
}

function fileName(given: string | string[]): string | undefined {
  if (lastWord(given) === "") throw new Error("--output needs a file name");
  return lastWord(given) === "-" ? undefined : lastWord(given);
}

const WORD = { type: "string", requiresArg: true } as const;

export const generateCommand = command({
  usage: "generate",
  summary: "Write random valid documents as tests, or find the smallest that an implementation gets wrong",
  declare: (parser) =>
    declareImplementationOptions(
      parser.options({
        seed: {
          ...WORD,
          coerce: wholeNumber("seed", 0),
          defaultDescription: "1",
          describe: "The same seed gives the same file",
        },
        count: {
          ...WORD,
          coerce: wholeNumber("count", 1),
          defaultDescription: "1000",
          describe: "How many documents to make",
        },
        "ion-version": {
          ...WORD,
          coerce: oneOf<IonVersion>("ion-version", ["1.0", "1.1"]),
          describe: "Only 1.0, or only 1.1",
        },
        encoding: {
          ...WORD,
          coerce: oneOf<Encoding>("encoding", ["text", "binary"]),
          describe: "Only text, or only binary",
        },
        output: {
          ...WORD,
          alias: "o",
          coerce: fileName,
          defaultDescription: "standard output",
          describe: "The file to write",
        },
      }),
    )
      .default("impl", undefined, "none: write every document")
      .example("$0 generate --seed 7 --count 500 -o random.ion", "Write 500 tests")
      .example(
        "$0 generate --count 20000 --impl ion-js -o faults.ion",
        "Write one small test for each fault found",
      ),
  async run(args) {
    const { heading, writeDisagreements, writeDocuments } = await import("../generate/generate.js");
    const { withDestination } = await import("../generate/output/destination.js");
    const { selectImplementations } = await import("../implementations/select.js");
    const options = {
      seed: args.seed ?? 1,
      count: args.count ?? 1000,
      ionVersion: args["ion-version"],
      encoding: args.encoding,
    };
    const selections = await selectImplementations(args);
    const named = (args.impl ?? args.adapter ?? args.command) !== undefined;
    const summaries: string[] = [];
    let status: number = EXIT.ok;
    await withDestination(args.output, async (write) => {
      await write(heading(options));
      if (!named) summaries.push(await writeDocuments(options, write));
      for (const { connect } of named ? selections : []) {
        const { summary, agreed } = await writeDisagreements(connect, options, write);
        summaries.push(summary);
        if (!agreed) status = EXIT.failed;
      }
    });
    process.stderr.write(summaries.join(""));
    return status;
  },
});
