import { command } from "../options/command.js";
import { declareDeepOptions } from "../options/deep-options.js";
import { declareImplementationOptions } from "../options/implementation-options.js";
import { repeatableOption, singleOption } from "../options/word-options.js";
import { declareSuiteOptions } from "../options/suite-options.js";

export const runCommand = command({
  usage: "run [paths..]",
  summary: "Run tests against the reference or other implementations",
  declare: (parser) =>
    declareSuiteOptions(declareDeepOptions(declareImplementationOptions(parser)))
      .options({
        filter: repeatableOption("Only cases whose ID or file matches this glob; repeatable"),
        shard: singleOption("shard", "I/N: every Nth case, from the Ith"),
        "failed-in": singleOption("failed-in", "Only the cases that failed in this results file"),
        "fail-fast": {
          type: "boolean",
          default: false,
          describe: "Stop at the first failure that no baseline excuses",
        },
        strict: {
          type: "boolean",
          default: false,
          describe: "Fail on a warning, such as a crash that no case is blamed for",
        },
        baseline: singleOption("baseline", "A file of known failures, which do not fail the run"),
        "update-baseline": {
          type: "boolean",
          default: false,
          describe: "Rewrite the baseline, keeping its reasons",
        },
        report: repeatableOption(
          "Write FORMAT=FILE, where FORMAT is json, junit, markdown, html or badge; - is standard output; repeatable",
        ),
        verbose: { type: "boolean", default: false, describe: "Show every failure, not one for each cause" },
      })
      .example("$0 run", "The bundled suite, on the reference")
      .example(
        "$0 run ion-tests --impl ion-js --report html=report.html",
        "A clone of the official suite, on ion-js",
      )
      .example('$0 run --adapter "python3 adapter.py" --baseline known.txt', "Your library, in CI")
      .example('$0 run --command "ion dump" --filter "*timestamp*"', "Any converter, on some cases"),
  run: async (args) => (await import("./run.js")).run(args),
});
