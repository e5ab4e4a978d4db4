import { equivalent, type IonVersion, type Value } from "../../codec/index.js";
import { isFailure } from "../../reports/index.js";
import type {
  Crashed,
  Encoding,
  Implementation,
  Rejected,
} from "../implementations/interface/implementation.js";
import { reasonOf, type Specimen } from "../suite/cases/specimen.js";
import { mayBeRefused } from "../suite/derived/refusable.js";
import { checkOutput } from "./check-output.js";
import { ask, crashed, failed, type Finding, skipped, violation } from "./findings.js";
import { withoutSources } from "./support.js";

export interface Rewriting {
  readonly finding: Finding;
  /** What was written, if that was wrong. */
  readonly output?: Uint8Array;
  /** The version that the finding is about. */
  readonly ionVersion?: IonVersion;
}

export const MISREAD = "it misreads the document, so its writer cannot be judged on it";

export function notWritten(answer: Rejected | Crashed, values: readonly Value[]): Finding {
  if (answer.status === "error") return crashed(answer);
  if (mayBeRefused(values)) return skipped("it declines to write a symbol with unknown text, as Ion allows");
  return failed([violation("write-refused", `refused to write valid values: ${answer.message}`)], answer);
}

/** A fault in reading has its own case, and must not count against another entry point too. */
export async function readsRightly(
  implementation: Implementation,
  document: Uint8Array,
  values: readonly Value[],
): Promise<boolean> {
  const answer = await ask(() => implementation.read(document));
  if (answer.status !== "ok") return false;
  return implementation.capabilities.unknownSymbols === "source"
    ? equivalent(values, answer.values)
    : equivalent(withoutSources(values), withoutSources(answer.values));
}

export async function checkWrite(
  implementation: Implementation,
  specimen: Specimen,
  encoding: Encoding,
  versionRead: IonVersion,
): Promise<Rewriting> {
  const { bytes, options } = specimen;
  const { values, error } = specimen.reading();
  if (error !== undefined)
    return { finding: skipped(`the reference cannot read the document: ${reasonOf(error)}`) };
  const { writeVersions = [], unknownSymbols } = implementation.capabilities;
  const asked = writeVersions.includes(versionRead) ? versionRead : writeVersions[0];
  const answer = await ask(() => implementation.rewrite!(bytes, encoding, asked));
  let rewriting: Rewriting;
  if (answer.status === "ok") {
    const demand = {
      values,
      encoding,
      ionVersion: asked,
      knowsSources: unknownSymbols === "source",
      options,
    };
    const { finding, reading } = checkOutput(answer.document, demand);
    const output = isFailure(finding) ? answer.document : undefined;
    rewriting = { finding, output, ionVersion: asked ?? reading.newestVersion };
  } else rewriting = { finding: notWritten(answer, values), ionVersion: asked ?? "1.0" };
  const isExcused = isFailure(rewriting.finding) && !(await readsRightly(implementation, bytes, values));
  return isExcused ? { finding: skipped(MISREAD) } : rewriting;
}
