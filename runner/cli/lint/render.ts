import { excerpter, type Mistake } from "../../../dsl/index.js";
import { ionPath, terminalText } from "../../../reports/index.js";
import { COLORS, countOf, indent, oneLine, type Palette, PLAIN } from "../../../reports/internal.js";
import { countFindings, type Finding, type LintedFile } from "./finding.js";

const LINT_FORMAT = 1;

function fileLines({ file, source, findings }: LintedFile, paint: Palette): string[] {
  if (findings.length === 0) return [];
  const excerpt = excerpter(source);
  const lines = (mistake: Mistake, severity: Finding["severity"]): string[] => {
    const { line, column, code, message, path, violations } = mistake;
    const place = paint.cyan(oneLine(`${file}:${line}:${column}`));
    const label = (severity === "error" ? paint.red : paint.yellow)(severity);
    const where = path.length > 0 ? ` at ${oneLine(ionPath(path), 200)}` : "";
    const heading = `${place}: ${label}: ${oneLine(message, 2000)} ${paint.dim(`[${code}]${where}`)}`;
    if (violations.length > 0)
      return [heading, ...indent(violations.flatMap((inner) => lines(inner, severity)))];
    return [heading, ...(path.length > 0 ? indent(terminalText(excerpt(line, column)).split("\n")) : [])];
  };
  return findings.flatMap((finding) => lines(finding, finding.severity));
}

function countCases(files: readonly LintedFile[]): number {
  return files.reduce((sum, { cases }) => sum + cases, 0);
}

export function renderLintText(files: readonly LintedFile[], color: boolean): string {
  const paint = color ? COLORS : PLAIN;
  const { errors, warnings } = countFindings(files);
  const lines = files.flatMap((file) => fileLines(file, paint));
  const tint = errors > 0 ? paint.red : warnings > 0 ? paint.yellow : paint.green;
  const outcome = tint(`${countOf(errors, "error")}, ${countOf(warnings, "warning")}`);
  const summary = `${countOf(files.length, "file")}, ${countOf(countCases(files), "case")}: ${outcome}`;
  return `${[...lines, ...(lines.length > 0 ? [""] : []), summary].join("\n")}\n`;
}

export function renderLintJson(files: readonly LintedFile[]): string {
  const summary = { files: files.length, cases: countCases(files), ...countFindings(files) };
  const findings = files.flatMap(({ file, findings: found }) =>
    found.map((finding) => ({ file, ...finding })),
  );
  return `${JSON.stringify({ format: LINT_FORMAT, summary, findings }, undefined, 2)}\n`;
}
