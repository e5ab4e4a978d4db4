import { toText } from "../../../codec/index.js";
import type { Verdict } from "../../../reports/index.js";
import {
  documentLines,
  findingLines,
  indent,
  labelled,
  oneLine,
  type Style,
  textBlock,
} from "../../../reports/internal.js";
import { documentRecord } from "../../evaluate/records/document-record.js";
import { type Case, isErratum } from "../../suite/cases/case.js";
import { requestLine } from "../../implementations/protocol/requests.js";
import { specimensOf } from "../../suite/derived/own-values.js";
import type { AnsweredCheck, CaseAnswer } from "./answers.js";
import { SHOWN_BOUNDS } from "./render-case.js";

const REQUESTS_SHOWN = 4;

function tinted(verdict: Verdict, { paint }: Style): string {
  return (verdict === "pass" ? paint.green : verdict === "skip" ? paint.yellow : paint.red)(verdict);
}

function checkLines(testCase: Case, check: AnsweredCheck, style: Style): string[] {
  const { encoding, verdict, reason, values, output, expected } = check;
  const specimen = specimensOf(testCase.subject)[check.document ?? -1];
  const action = testCase.kind === "write" ? `${specimen?.encoding} rewritten as ${encoding}` : encoding;
  const text = values?.map((value) => toText(value)).join("\n");
  const written = output && documentRecord(output, specimen!.options, undefined, SHOWN_BOUNDS);
  const body = [
    ...(text === undefined ? [] : labelled("read as", textBlock(text || "(no values)", style), style)),
    ...(written ? documentLines("written", written, style) : []),
    // What was read or written is above, in full.
    ...findingLines(
      {
        ...check,
        written: written ? undefined : check.written,
        actual: values && !expected ? undefined : check.actual,
      },
      style,
    ),
  ];
  return [`${action}: ${tinted(verdict, style)}${reason ? `: ${oneLine(reason)}` : ""}`, ...indent(body)];
}

/** One implementation's verdict, and for each document what it gave. */
export function answerLines(
  testCase: Case,
  { name, version, result, checks, messages }: CaseAnswer,
  style: Style,
): string[] {
  const note = isErratum(testCase)
    ? " (as written; the erratum sets it aside)"
    : result.unscored
      ? " (unscored)"
      : "";
  const heading = `${style.paint.bold(oneLine(`${name} ${version}`.trim(), 200))}: ${tinted(result.verdict, style)}${note}`;
  const { smallestFailing } = result.size ?? {};
  const requests = messages
    .slice(0, REQUESTS_SHOWN)
    .map((message, index) => oneLine(requestLine(index + 1, message).trimEnd(), 300));
  const more = messages.length > REQUESTS_SHOWN ? [`… --request prints all ${messages.length}`] : [];
  const body = [
    ...(checks.length === 0 && result.reason ? [oneLine(result.reason)] : []),
    ...(smallestFailing === undefined
      ? []
      : labelled("smallest size that fails", [String(smallestFailing)], style)),
    ...checks.flatMap((check) => checkLines(testCase, check, style)),
    ...(requests.length > 0
      ? labelled(requests.length > 1 ? "requests" : "request", [...requests, ...more], style)
      : []),
  ];
  return ["", ...indent([heading, ...indent(body)])];
}
