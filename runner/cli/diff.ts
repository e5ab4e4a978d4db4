import { command } from "./options/command.js";

export const diffCommand = command({
  usage: "diff <old> <new>",
  summary: "Compare two results files; exit 1 on a regression",
  declare: (parser) =>
    parser
      .positional("old", { type: "string", demandOption: true, describe: "The earlier results file" })
      .positional("new", { type: "string", demandOption: true, describe: "The later results file" })
      .option("verbose", { type: "boolean", default: false, describe: "List every changed case" })
      .example("$0 diff released.json candidate.json", "See what a change to a library fixes and breaks"),
  async run({ old: oldPath, new: newPath, verbose }) {
    const { explainResultsError, printUntrusted, readResults, wantsColor } =
      await import("./output/report-files.js");
    const { compareResults, comparisonStatus, renderComparison } = await import("../../reports/index.js");
    const [older, newer] = [await readResults(oldPath), await readResults(newPath)];
    const comparison = explainResultsError(`cannot compare ${oldPath} with ${newPath}`, () =>
      compareResults(older, newer),
    );
    printUntrusted(renderComparison(comparison, { color: wantsColor(), verbose }));
    return comparisonStatus(comparison);
  },
});
