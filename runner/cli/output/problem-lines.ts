import { type Problem, terminalText } from "../../../reports/index.js";
import { oneLine } from "../../../reports/internal.js";

/** Malformed tests, for commands that print no report. */
export function problemLines(problems: readonly Problem[]): string {
  const blocks = problems.map(({ file, line, column, code, message, excerpt = "" }) => {
    const quoted = excerpt.split("\n").map((text) => `  ${terminalText(text)}\n`);
    return `${oneLine(`${file}:${line}:${column}: ${message} [${code}]`, 2000)}\n${quoted.join("")}`;
  });
  return blocks.join("");
}
