import { isUnexpected } from "../../../reports/index.js";
import { styleOf } from "../../../reports/internal.js";
import { EXIT } from "../options/command.js";
import type { ImplementationArguments } from "../options/implementation-options.js";
import { type SuiteArguments, suiteOptionsFrom } from "../options/suite-options.js";
import { selectImplementations } from "../options/select-implementations.js";
import { connectReference } from "../../implementations/reference/reference.js";
import { printUntrusted, wantsColor } from "../output/report-files.js";
import { isErratum } from "../../suite/cases/case.js";
import { problemLines } from "../output/problem-lines.js";
import { type CaseAnswer, collectAnswers } from "./answers.js";
import { findTargets, type Target } from "./find-targets.js";
import { helloLine } from "../../implementations/protocol/handshake.js";
import { requestLine } from "../../implementations/protocol/requests.js";
import { UsageError } from "../../system/usage-error.js";
import { answerLines } from "./render-answer.js";
import { caseLines, savedLines } from "./render-case.js";
import { saveDocuments } from "./save-documents.js";

export interface ShowArguments extends SuiteArguments, ImplementationArguments {
  case: string;
  out?: string;
  request?: boolean;
}

/** All that an adapter needs on its standard input to meet these cases. */
function requestLines(targets: readonly Target[], runs: readonly CaseAnswer[][]): string {
  const catalogs = new Set(targets.map(({ base }) => base.catalog));
  if (runs.length > 1 || catalogs.size > 1)
    throw new UsageError("--request is for one implementation and one suite");
  const messages = runs[0]!.flatMap(({ messages: sent }) => sent);
  return (
    [...catalogs].map(helloLine).join("") +
    messages.map((message, index) => requestLine(index + 1, message)).join("")
  );
}

export async function show(args: ShowArguments): Promise<number> {
  const options = suiteOptionsFrom(args);
  const { targets, problems } = await findTargets(args.case, options);
  process.stderr.write(problemLines(problems));
  const selections = await selectImplementations(args, (catalog) =>
    connectReference(catalog, options.limits),
  );
  const isAsked = (args.impl ?? args.adapter ?? args.command) !== undefined;
  const runs: CaseAnswer[][] = [];
  for (const { connect } of isAsked || args.request ? selections : [])
    runs.push(await collectAnswers(targets, connect));
  if (args.request) {
    process.stdout.write(requestLines(targets, runs));
    return problems.length > 0 ? EXIT.broken : EXIT.ok;
  }

  const style = { ...styleOf({ color: wantsColor(), verbose: true }), maxLines: 2000 };
  // Every file is saved before anything is printed, as a closed pipe ends the process.
  const blocks = targets.map((target, index) => {
    const testCase = target.base;
    const answers = runs.map((run) => run[index]!);
    const saved = args.out === undefined ? [] : saveDocuments(args.out, testCase, answers);
    const lines = [
      ...caseLines(target, style),
      ...answers.flatMap((answer) => answerLines(testCase, answer, style)),
      ...savedLines(saved, style),
    ];
    return `${lines.join("\n")}\n`;
  });
  printUntrusted(blocks.join("\n"));

  if (problems.length > 0) return EXIT.broken;
  const fails = ({ result }: CaseAnswer, index: number): boolean =>
    isUnexpected(result) && !isErratum(targets[index]!.base);
  return runs.some((run) => run.some(fails)) ? EXIT.failed : EXIT.ok;
}
