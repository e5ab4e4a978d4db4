import { equivalent, forEachToken, type Value } from "../../codec/index.js";
import { detectFormat, looksLikeSystemValue } from "../../codec/internal.js";
import type { Encoding, Implementation } from "../implementations/interface/implementation.js";
import { compareWithReference } from "./check-vector.js";
import { ask, crashed, failed, type Finding, skipped, violation } from "./findings.js";
import { readWithReference, reasonOf, type Specimen } from "../suite/cases/specimen.js";
import { withoutSources } from "./support.js";

function judgeOutput(
  output: Uint8Array,
  encoding: Encoding,
  specimen: Specimen,
  knowsSources: boolean,
): Finding {
  const written = detectFormat(output).format === "binary" ? "binary" : "text";
  if (output.length > 0 && written !== encoding)
    return failed([violation("wrong-encoding", `was asked for ${encoding}, and wrote ${written}`)]);
  const { values, error, isInvalid, newestVersion } = readWithReference(output, specimen.options);
  const expected = specimen.reading().values;
  if (newestVersion === "1.0" && expected.some((value) => looksLikeSystemValue(value, "1.0"))) {
    return skipped("it writes Ion 1.0, in which one of the values would be a system value");
  }
  if (error === undefined)
    return compareWithReference(
      expected,
      values,
      knowsSources,
      "written-values",
      "the values written are not those read",
    );
  if (isInvalid) return failed([violation("invalid-output", `wrote invalid Ion: ${reasonOf(error)}`)]);
  return crashed({ status: "error", message: `the reference cannot read what it wrote: ${error.message}` });
}

/** symbols.md "Data Model": a processor may raise an error for any symbol with unknown text but `$0`. */
function mayBeRefused(values: readonly Value[]): boolean {
  let found = false;
  forEachToken(values, ({ text, id }) => (found ||= text === undefined && id !== 0));
  return found;
}

export const MISREAD = "it misreads the document, so its writer cannot be judged on it";

/** A fault in reading has its own case, and must not count against the writer too. */
async function readsRightly(
  implementation: Implementation,
  specimen: Specimen,
  knowsSources: boolean,
): Promise<boolean> {
  const answer = await ask(() => implementation.read(specimen.bytes));
  if (answer.status !== "ok") return false;
  const { values } = specimen.reading();
  return knowsSources
    ? equivalent(values, answer.values)
    : equivalent(withoutSources(values), withoutSources(answer.values));
}

/** @returns Also what was written, if that was wrong. */
export async function checkWrite(
  implementation: Implementation,
  specimen: Specimen,
  encoding: Encoding,
): Promise<[Finding, output?: Uint8Array]> {
  const { error } = specimen.reading();
  if (error !== undefined) return [skipped(`the reference cannot read the document: ${reasonOf(error)}`)];
  const knowsSources = implementation.capabilities.unknownSymbols === "source";
  const answer = await ask(() => implementation.rewrite!(specimen.bytes, encoding));
  let finding: Finding;
  if (answer.status === "ok") finding = judgeOutput(answer.document, encoding, specimen, knowsSources);
  else if (answer.status === "error") finding = crashed(answer);
  else if (mayBeRefused(specimen.reading().values))
    finding = skipped("it declines to write a symbol with unknown text, as Ion allows");
  else
    finding = failed(
      [violation("write-refused", `refused to write valid values: ${answer.message}`)],
      answer,
    );
  if (finding.verdict === "pass" || finding.verdict === "skip") return [finding];
  if (!(await readsRightly(implementation, specimen, knowsSources))) return [skipped(MISREAD)];
  return answer.status === "ok" ? [finding, answer.document] : [finding];
}
