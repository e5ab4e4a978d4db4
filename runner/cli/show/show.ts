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
import { findCases } from "./find-cases.js";
import { answerLines } from "./render-answer.js";
import { caseLines, savedLines } from "./render-case.js";
import { saveDocuments } from "./save-documents.js";

export interface ShowArguments extends SuiteArguments, ImplementationArguments {
  case: string;
  out?: string;
}

export async function show(args: ShowArguments): Promise<number> {
  const options = suiteOptionsFrom(args);
  const { cases, problems } = await findCases(args.case, options);
  process.stderr.write(problemLines(problems));
  const selections = await selectImplementations(args, (catalog) =>
    connectReference(catalog, options.limits),
  );
  const isAsked = (args.impl ?? args.adapter ?? args.command) !== undefined;
  const runs: CaseAnswer[][] = [];
  for (const { connect } of isAsked ? selections : []) runs.push(await collectAnswers(cases, connect));

  const style = { ...styleOf({ color: wantsColor(), verbose: true }), maxLines: 2000 };
  // Every file is saved before anything is printed, as a closed pipe ends the process.
  const blocks = cases.map((testCase, index) => {
    const answers = runs.map((run) => run[index]!);
    const saved = args.out === undefined ? [] : saveDocuments(args.out, testCase, answers);
    const lines = [
      ...caseLines(testCase, style),
      ...answers.flatMap((answer) => answerLines(testCase, answer, style)),
      ...savedLines(saved, style),
    ];
    return `${lines.join("\n")}\n`;
  });
  printUntrusted(blocks.join("\n"));

  if (problems.length > 0) return EXIT.broken;
  const fails = ({ result }: CaseAnswer, index: number): boolean =>
    isUnexpected(result) && !isErratum(cases[index]!);
  return runs.some((run) => run.some(fails)) ? EXIT.failed : EXIT.ok;
}
