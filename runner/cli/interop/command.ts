import { command } from "../options/command.js";
import { maxSizeOption } from "../options/size-option.js";
import { declareImplementationOptions } from "../options/implementation-options.js";
import { declareSuiteOptions } from "../options/suite-options.js";
import { repeatableOption, singleOption } from "../options/word-options.js";

export const interopCommand = command({
  usage: "interop [paths..]",
  summary: "Have each implementation read what the others write",
  declare(parser) {
    const declared = declareSuiteOptions(declareImplementationOptions(parser));
    declared.option("impl", { defaultDescription: "none" });
    return declared
      .options({
        filter: repeatableOption("Only cases whose ID or file matches this glob; repeatable"),
        shard: singleOption("shard", "I/N: the values of every Nth case, from the Ith"),
        "max-size": {
          ...maxSizeOption("Also send large documents, with values up to this size"),
          defaultDescription: "0",
        },
        report: repeatableOption(
          "Write FORMAT=FILE, where FORMAT is json, junit, markdown, html or badge; repeatable",
        ),
        verbose: { type: "boolean", default: false, describe: "Show every failure, not one for each cause" },
      })
      .example(
        "$0 interop --impl ion-java --impl ion-python",
        "Which values do not survive the trip, either way",
      )
      .example(
        "$0 interop --impl ion-js --adapter ./mine --report html=interop.html",
        "Your library with another",
      );
  },
  run: async (args) => (await import("./interop.js")).interop(args),
});
