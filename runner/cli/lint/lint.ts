import { EXIT } from "../options/command.js";
import { type SuiteArguments, suiteOptionsFrom } from "../options/suite-options.js";
import { printUntrusted, wantsColor } from "../output/report-files.js";
import { countFindings } from "./finding.js";
import { lintFiles } from "./lint-files.js";
import { renderLintJson, renderLintText } from "./render.js";

export interface LintArguments extends Omit<SuiteArguments, "errata"> {
  json: boolean;
  strict: boolean;
}

export async function lint(args: LintArguments): Promise<number> {
  const files = await lintFiles(suiteOptionsFrom({ ...args, errata: false }));
  if (args.json) process.stdout.write(renderLintJson(files));
  else printUntrusted(renderLintText(files, wantsColor()));
  const { errors, warnings } = countFindings(files);
  if (errors > 0) return EXIT.broken;
  return args.strict && warnings > 0 ? EXIT.failed : EXIT.ok;
}
