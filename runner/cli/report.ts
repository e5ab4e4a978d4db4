import { command, EXIT } from "./options/command.js";

export const reportCommand = command({
  usage: "report <results..>",
  summary: "Render saved results, merging runs and shards",
  declare: (parser) =>
    parser
      .positional("results", {
        type: "string",
        array: true,
        demandOption: true,
        describe: "Files written by --report json=FILE, or globs",
      })
      .option("report", {
        type: "string",
        array: true,
        nargs: 1,
        describe: "Write FORMAT=FILE, where FORMAT is json, junit, markdown, html or badge; repeatable",
      })
      .option("verbose", {
        type: "boolean",
        default: false,
        describe: "Show every failure in the terminal report",
      })
      .option("check", {
        type: "boolean",
        default: false,
        describe: "Exit as the run would: 1 for a failure, 2 for a missing shard or a broken run",
      })
      .example("$0 report results.json --verbose", "Read a saved run")
      .example("$0 report js.json go.json --report html=matrix.html", "Put two runs side by side")
      .example(
        '$0 report "shard-*.json" --report junit=junit.xml --check',
        "Join shards and judge the whole",
      ),
  async run({ results: patterns, report = [], verbose, check }) {
    const files = await import("./output/report-files.js");
    const { exitStatus } = await import("../../reports/index.js");
    const { describeGaps } = await import("../../reports/internal.js");
    const targets = files.parseReportTargets(report);
    const results = await files.readMergedResults(patterns);
    await files.writeReports(results, targets);
    if (targets.length === 0 || verbose || check) await files.printResults(results, { verbose });
    else for (const gap of describeGaps(results)) process.stderr.write(`warning: ${gap}\n`);
    return check ? exitStatus(results) : EXIT.ok;
  },
});
