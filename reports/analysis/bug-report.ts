import { terminalText } from "../common/inert.js";
import { code, fenced } from "../common/markdown.js";
import { humanPath } from "../common/path.js";
import { countOf } from "../common/wording.js";
import type { CaseDetail, CaseResult, DocumentRecord, RuleRecord, Run } from "../format/results.js";
import { EFFECT_WORDS, effectOf } from "./effects.js";
import { entryPointOf } from "./entry-points.js";
import { expectationOf, showsOwnDocument } from "./expectation.js";
import { rerunCommand } from "./rerun.js";
import { safeLink } from "./rules.js";
import { describeSize } from "./sizes.js";
import { failedChecks, firstLeaf } from "./violations.js";

export interface BugSubject {
  run: Pick<Run, "implementation" | "rerun">;
  result: CaseResult;
  detail?: CaseDetail;
  /** The first of the case's rules. */
  rule?: RuleRecord;
  /** Every entry point that shows the fault, if that is known. */
  entryPoints?: readonly string[];
}

/** A code span reads better than an element in the box where a report is pasted, but cannot hold everything. */
function inline(text: string): string {
  return /^[^`\s][^`\n]{0,300}$/.test(text)
    ? `\`${terminalText(text).replaceAll("\t", " ")}\``
    : code(text, 600);
}

function block(heading: string, text: string | undefined): string[] {
  return text === undefined ? [] : [`**${heading}**`, fenced([terminalText(text)])];
}

function documentBlock(heading: string, document: DocumentRecord | undefined): string[] {
  if (!document) return [];
  const { encoding, text, hex, truncated, length } = document;
  const notes = [
    encoding,
    text === undefined && "as hex",
    truncated && `the start of ${countOf(length, "byte")}`,
  ];
  return block(`${heading} (${notes.filter(Boolean).join(", ")})`, text ?? hex ?? "");
}

/** A failure in Markdown, ready for a library's issue tracker. */
export function bugReport({ run, result, detail, rule, entryPoints = [] }: BugSubject): string {
  const [check] = failedChecks(result);
  const { name, version } = run.implementation;
  const effect = effectOf(result);
  const link = rule && safeLink(rule.link);
  const facts = Object.entries({
    Version: inline(result.blame === "writer" ? (result.via?.from ?? "unnamed") : `${name} ${version}`),
    "Entry point": (entryPoints.length > 0 ? entryPoints : [entryPointOf(result)]).map(inline).join(", "),
    Effect: effect && `${effect}: ${EFFECT_WORDS[effect].meaning}`,
    Size: result.size && inline(describeSize(result.size)),
    Hint: check?.hint && inline(check.hint),
  }).flatMap(([label, text]) => (text ? [`- ${label}: ${text}`] : []));
  const leaf = firstLeaf(check?.violations ?? []);
  const finding = leaf
    ? leaf.message + (leaf.path.length > 0 ? ` at ${humanPath(leaf.path)}` : "")
    : result.reason;
  const own = check && showsOwnDocument(result, check) ? detail?.documents[check.document ?? -1] : undefined;
  const blocks = [
    `### ${inline(result.knownCause ?? result.reason ?? result.id)}`,
    facts.join("\n"),
    ...documentBlock(check?.input ? "Values written" : "Input", own),
    ...documentBlock("Input", check?.input),
    ...block("Request", check?.request),
    ...block(
      "Expected",
      check?.expected ? check.expected.text || "(no values)" : expectationOf(result, detail),
    ),
    ...block(
      "Actual",
      [check?.actual && (check.actual.text || "(no values)"), !check?.expected && finding]
        .filter(Boolean)
        .join("\n\n") || finding,
    ),
    ...documentBlock("Written", check?.written),
    ...block("Standard error", check?.stderr),
    ...block("Rule", rule?.sentence),
    ...(link ? [link] : []),
    ...block("To repeat it with ion-conformance", rerunCommand(run, result.id)),
  ];
  return `${blocks.join("\n\n")}\n`;
}
