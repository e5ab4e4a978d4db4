import { toText } from "../../../codec/index.js";
import { encodingOf, type Format, type Spelling, valuesOf } from "../../../dsl/generate/index.js";
import type { Cause } from "../../search/causes.js";
import type { Disagreement } from "../../search/examiner.js";
import type { Fault } from "../../search/merge.js";
import { patternOf } from "../../search/specimen.js";
import { withoutImplied } from "../../search/traits.js";
import { ascii, clause, hexLiteral, modelValue, stringLiteral } from "./model-notation.js";

const ROOTS: Record<Format, string> = {
  // Ion 1.0 text needs no version marker, and has one only as a twist.
  "1.0 text": "document",
  "1.0 binary": "ion_1_0",
  "1.1 text": "ion_1_1",
  "1.1 binary": "ion_1_1",
};

const MAX_COMMENT = 400;
/** Lines kept from each end of a long message, such as a stack trace. */
const END_LINES = 3;
const MAX_VARIANTS = 5;

/** One line, whatever an implementation put in the text. */
export function comment(text: string): string {
  return `// ${ascii(text.slice(0, MAX_COMMENT))}${text.length > MAX_COMMENT ? "..." : ""}\n`;
}

function inputClause({ plan, body }: Spelling): string {
  return encodingOf(plan.format) === "text"
    ? clause("text", stringLiteral(Buffer.from(body).toString()))
    : clause("binary", hexLiteral(body));
}

export function testText(name: string, spelling: Spelling): string {
  const expectation = clause("denotes", ...valuesOf(spelling.plan).map(modelValue));
  return `(${ROOTS[spelling.plan.format]} ${stringLiteral(name)}\n  ${inputClause(spelling)}\n  ${expectation})\n`;
}

/** Such as `1.0 binary: int, negative, padded integer`. */
export function causeTitle({ specimen }: Cause): string {
  return `${specimen.plan.format}: ${withoutImplied([...patternOf(specimen)]).join(", ")}`;
}

function messageLines(message: string): string[] {
  const [first = "", ...rest] = message.split("\n").filter((line) => line.trim() !== "");
  const kept =
    rest.length > 2 * END_LINES ? rest.toSpliced(END_LINES, rest.length - 2 * END_LINES, "...") : rest;
  return [first, ...kept.map((line) => `  ${line.trim()}`)];
}

function answerLines({ kind, message, values = [] }: Disagreement): string[] {
  const [first, ...rest] = messageLines(message);
  if (kind !== "misread") return [`It ${kind === "rejected" ? "rejected this" : kind}: ${first}`, ...rest];
  return [
    `It read: ${values.map((value) => toText(value)).join(" ") || "no values"}`,
    `Difference: ${first}`,
  ];
}

/** The test of a fault. The shortest documents merged into it stay in its comment, in case the merge was wrong. */
export function faultText(name: string, fault: Fault): string {
  const lines = [
    ...answerLines(fault.disagreement),
    `Failing documents like it: ${fault.documents.size} (${[...fault.formats].join(", ")})`,
    ...fault.variants
      .slice(0, MAX_VARIANTS)
      .map(
        ({ specimen, disagreement }) =>
          `Also ${disagreement.kind}, in ${specimen.plan.format}: ${inputClause(specimen)}`,
      ),
    ...(fault.variants.length > MAX_VARIANTS ? [`And ${fault.variants.length - MAX_VARIANTS} longer.`] : []),
  ];
  return lines.map(comment).join("") + testText(name, fault.specimen);
}
