import { toText } from "../../../codec/index.js";
import { encodingOf, type Format, FORMATS } from "../plans/format.js";
import { valuesOf } from "../plans/plan.js";
import type { Cause } from "../search/causes.js";
import type { Disagreement } from "../search/examiner.js";
import { patternOf } from "../search/specimen.js";
import { withoutImplied } from "../search/traits.js";
import type { Spelling } from "../spelling/spell.js";
import { ascii, clause, hexLiteral, modelValue, stringLiteral } from "./model-notation.js";

const ROOTS: Record<Format, string> = {
  // Ion 1.0 text needs no version marker, and has one only as a twist.
  "1.0 text": "document",
  "1.0 binary": "ion_1_0",
  "1.1 text": "ion_1_1",
  "1.1 binary": "ion_1_1",
};

const MAX_COMMENT = 400;

/** One line, whatever an implementation put in the text. */
export function comment(text: string): string {
  return `// ${ascii(text.slice(0, MAX_COMMENT))}${text.length > MAX_COMMENT ? "..." : ""}\n`;
}

export function testText(name: string, { plan, body }: Spelling): string {
  const input =
    encodingOf(plan.format) === "text"
      ? clause("text", stringLiteral(Buffer.from(body).toString()))
      : clause("binary", hexLiteral(body));
  const expectation = clause("denotes", ...valuesOf(plan).map(modelValue));
  return `(${ROOTS[plan.format]} ${stringLiteral(name)}\n  ${input}\n  ${expectation})\n`;
}

/** Such as `1.0 binary: int, negative, padded integer`. */
export function causeTitle({ specimen }: Cause): string {
  return `${specimen.plan.format}: ${withoutImplied([...patternOf(specimen)]).join(", ")}`;
}

function answerLines(who: string, { kind, message, values = [] }: Disagreement): string[] {
  if (kind === "rejected") return [`${who} rejected it: ${message}`];
  if (kind !== "misread") return [`${who} ${kind}: ${message}`];
  return [
    `${who} read: ${values.map((value) => toText(value)).join(" ") || "no values"}`,
    `Difference: ${message}`,
  ];
}

export function causeText(name: string, cause: Cause, who: string): string {
  const formats = FORMATS.filter((format) => cause.formats.has(format)).join(", ");
  const lines = [
    ...answerLines(who, cause.disagreement),
    `Failing documents like it: ${cause.documents} (${formats})`,
  ];
  return lines.map(comment).join("") + testText(name, cause.specimen);
}
