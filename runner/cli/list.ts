import { command, EXIT } from "./options/command.js";
import { repeatableOption, singleOption } from "./options/word-options.js";
import { declareSuiteOptions, suiteOptionsFrom } from "./options/suite-options.js";

export const listCommand = command({
  usage: "list [paths..]",
  summary: "Print the IDs of cases",
  declare: (parser) =>
    declareSuiteOptions(parser)
      .options({
        filter: repeatableOption("Only cases whose ID or file matches this glob; repeatable"),
        shard: singleOption("shard", "I/N: every Nth case, from the Ith"),
        writes: {
          type: "boolean",
          default: false,
          describe: "Also list the write case of each valid document",
        },
        fingerprints: {
          type: "boolean",
          default: false,
          describe: "Put before each ID the digest by which an erratum knows the case",
        },
      })
      .example("$0 list ion-tests/conformance/ivm.ion", "The cases of one file")
      .example('$0 list --filter "*timestamp*"', "What a filter would run"),
  async run(args) {
    const { loadSuite } = await import("../suite/load-suite.js");
    const { selectCases } = await import("../suite/select-cases.js");
    const { problemLines } = await import("./output/problem-lines.js");
    const suite = await loadSuite(suiteOptionsFrom(args));
    const { problems } = suite;
    process.stderr.write(problemLines(problems));
    const listed = selectCases(suite, args).filter(({ kind }) => args.writes || kind !== "write");
    process.stdout.write(
      listed
        .map(({ id, subject }) => (args.fingerprints ? `${subject.fingerprint()} ${id}\n` : `${id}\n`))
        .join(""),
    );
    return problems.length > 0 ? EXIT.broken : EXIT.ok;
  },
});
