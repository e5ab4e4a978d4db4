import { command } from "../options/command.js";
import { repeatableOption } from "../options/word-options.js";

export const rulesCommand = command({
  usage: "rules [results..]",
  summary: "List the rules of Ion 1.0, their tests, and who keeps each",
  declare: (parser) =>
    parser
      .positional("results", {
        type: "string",
        array: true,
        describe: "Files written by --report json=FILE, or globs",
      })
      .options({
        rule: repeatableOption("Only rules whose ID matches this glob; repeatable"),
        suite: {
          ...repeatableOption("Count the cases of this suite, folder or file; repeatable"),
          defaultDescription: "the bundled suite",
        },
        broken: { type: "boolean", default: false, describe: "Only rules that a run in the results breaks" },
        cases: {
          type: "boolean",
          default: false,
          describe: "List each rule's cases, and those that break it",
        },
        json: { type: "boolean", default: false, describe: "Print the rules as JSON, with their cases" },
        check: {
          type: "boolean",
          default: false,
          describe: "Print only rules with no test and no stated reason, and exit 1 if there are any",
        },
      })
      .example('$0 rules --rule "*timestamp*"', "What Ion 1.0 asks of timestamps")
      .example("$0 rules js.json java.json --broken", "Which rules each library breaks")
      .example("$0 rules --check", "See in CI that every rule is tested"),
  run: async (args) => (await import("./rules.js")).rules(args),
});
