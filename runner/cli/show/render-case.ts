import { ion, toText } from "../../../codec/index.js";
import type { TestCase } from "../../../dsl/index.js";
import {
  documentLines,
  indent,
  labelled,
  oneLine,
  type Style,
  textBlock,
  wrapped,
} from "../../../reports/internal.js";
import { Specimen } from "../../suite/cases/specimen.js";
import { caseDetail } from "../../evaluate/records/case-detail.js";
import type { RecordBounds } from "../../evaluate/records/document-record.js";
import { type Case, isUnsettled } from "../../suite/cases/case.js";
import { largeCaseDetail } from "../../evaluate/records/large-case-detail.js";
import { isLarge } from "../../suite/derived/large-cases.js";
import { ruleRecords } from "../../suite/rules/rule-index.js";
import type { Target } from "./find-targets.js";

/** More than anyone reads in a terminal; `--out` saves the whole. */
export const SHOWN_BOUNDS: RecordBounds = { textBytes: 200_000, hexBytes: 20_000, rows: 2000 };

function pathLines({ steps, expectation }: TestCase, { paint }: Style): string[] {
  const width = String(expectation.span.line).length;
  const entry = (line: number, depth: number, text: string): string =>
    `${paint.dim(`line ${String(line).padStart(width)}`)}  ${"  ".repeat(Math.min(depth, 24))}${oneLine(text, 400)}`;
  return [
    ...steps.map(({ keyword, name, span }, depth) =>
      entry(span.line, depth, name ? `${keyword} ${toText(ion.string(name))}` : keyword),
    ),
    entry(expectation.span.line, steps.length, expectation.kind),
  ];
}

function standingLines(testCase: Case, style: Style): string[] {
  const { erratum, kind } = testCase;
  const unsettled = "It rests on one reading of an unsettled point, and counts in no library's score.";
  const lines = isUnsettled(testCase) ? labelled("unsettled", [unsettled], style) : [];
  if (!erratum) return lines;
  const label = `${kind === "replacement" ? "replaces the cases of erratum" : "erratum"} ${oneLine(erratum.id)}`;
  const paragraphs = [erratum.title, erratum.reason, `Evidence: ${erratum.evidence}`];
  return [...lines, ...labelled(label, paragraphs.flatMap(wrapped), style)];
}

/** What a case is: its place, its clauses, its documents and what must hold. */
export function caseLines({ base: testCase, suffix }: Target, style: Style): string[] {
  const { id, path, line, subject, rules = [] } = testCase;
  const { source, expectation, documents } = isLarge(testCase)
    ? largeCaseDetail(testCase)
    : caseDetail(testCase, SHOWN_BOUNDS);
  const ruleLines = Object.entries(ruleRecords(rules)).flatMap(([rule, { sentence, link }]) =>
    labelled(`rule ${rule}`, [...wrapped(sentence), link], style),
  );
  const unbuilt = subject.documents().flatMap((document) => (document instanceof Specimen ? [] : [document]));
  const body = [
    style.paint.cyan(oneLine(`${path}:${line}`)),
    ...standingLines(testCase, style),
    ...(subject.kind === "dsl" ? labelled("path", pathLines(subject.test, style), style) : []),
    ...(source ? labelled(isLarge(testCase) ? "recipe" : "test", textBlock(source, style), style) : []),
    ...documents.flatMap((document) => documentLines(`${document.encoding} document`, document, style)),
    ...unbuilt.flatMap(({ encoding, reason }) =>
      labelled(`no ${encoding} document`, [oneLine(reason)], style),
    ),
    ...labelled(
      suffix ? "expectation of its base case" : "expectation",
      textBlock(expectation, style),
      style,
    ),
    ...ruleLines,
  ];
  return [style.paint.bold(oneLine(id + suffix)), ...indent(body)];
}

export function savedLines(paths: readonly string[], style: Style): string[] {
  const lines = paths.map((path) => oneLine(path));
  return lines.length === 0 ? [] : ["", ...indent(labelled("saved", lines, style))];
}
