import type { IonVersion } from "../../codec/index.js";
import { type CaseResult, type CheckResult, humanPath } from "../../reports/index.js";
import { firstLeaf, oneLine } from "../../reports/internal.js";
import type { Encoding, Implementation } from "../implementations/interface/implementation.js";
import { type Case, isErratum, type Subject } from "../suite/cases/case.js";
import { checkDsl } from "./check-dsl.js";
import { checkVector } from "./check-vector.js";
import { checkWrite, MISREAD } from "./check-write.js";
import { crashed, type Finding, skipped } from "./findings.js";
import { Specimen } from "../suite/cases/specimen.js";
import { unsupported } from "./support.js";

const WRITTEN_ENCODINGS: readonly Encoding[] = ["text", "binary"];
const PRECEDENCE = ["error", "fail", "pass"] as const;

/** A version marker inside a text or binary fragment counts too. */
function versionNeeded(subject: Subject): IonVersion {
  const uses11 = (document: unknown): boolean =>
    document instanceof Specimen && document.reading().newestVersion === "1.1";
  return subject.declaredVersion === "1.1" || subject.documents().some(uses11) ? "1.1" : "1.0";
}

async function readChecks(
  implementation: Implementation,
  subject: Subject,
  version: IonVersion,
): Promise<CheckResult[]> {
  const checks: CheckResult[] = [];
  let document = 0;
  for (const specimen of subject.documents()) {
    const { encoding } = specimen;
    if (!(specimen instanceof Specimen)) {
      checks.push({ encoding, ...skipped(specimen.reason) });
      continue;
    }
    const reason = unsupported(implementation.capabilities, specimen, version);
    let finding: Finding;
    if (reason !== undefined) finding = skipped(reason);
    else if (subject.kind === "dsl")
      finding = await checkDsl(implementation, specimen, subject.test.expectation);
    else finding = await checkVector(implementation, specimen, subject.rule);
    checks.push({ encoding, ...finding, document: document++ });
  }
  return checks;
}

async function writeChecks(
  implementation: Implementation,
  subject: Subject,
  version: IonVersion,
): Promise<CheckResult[]> {
  const { capabilities } = implementation;
  const checks: CheckResult[] = [];
  for (const [document, specimen] of subject
    .documents()
    .filter((found) => found instanceof Specimen)
    .entries()) {
    let cannotRead = unsupported(capabilities, specimen, version);
    for (const encoding of WRITTEN_ENCODINGS) {
      const writes = implementation.rewrite !== undefined && capabilities.writes.includes(encoding);
      const reason =
        cannotRead ??
        (writes
          ? undefined
          : capabilities.writes.length === 0
            ? "it offers no writer"
            : `it does not write ${encoding}`);
      const [finding, output] =
        reason === undefined ? await checkWrite(implementation, specimen, encoding) : [skipped(reason)];
      // If the document hangs the library, asking for the other encoding would only cost more time-outs.
      if (finding.reason === MISREAD) cannotRead = MISREAD;
      const check: CheckResult = { encoding, ...finding, document };
      if (output)
        check.written = (await import("./records/document-record.js")).documentRecord(
          output,
          specimen.options,
        );
      checks.push(check);
    }
  }
  return checks;
}

function reasonFor({ verdict, reason, violations }: CheckResult): string | undefined {
  const leaf = firstLeaf(violations);
  if (leaf === undefined) return verdict === "skip" ? reason : undefined;
  return oneLine(leaf.path.length > 0 ? `${leaf.message} at ${humanPath(leaf.path)}` : leaf.message, 300);
}

/** The verdict on one case. It knows the implementation only through its interface. */
export async function judgeCase(implementation: Implementation, testCase: Case): Promise<CaseResult> {
  const { id, kind, file, line, subject, erratum } = testCase;
  const ionVersion = versionNeeded(subject);
  const result: CaseResult = { id, kind, file, line, verdict: "erratum", checks: [], ionVersion };
  if (erratum) result.erratum = erratum.id;
  if (isErratum(testCase)) return { ...result, reason: erratum!.title };
  try {
    result.checks = await (kind === "write" ? writeChecks : readChecks)(implementation, subject, ionVersion);
  } catch (error) {
    // An implementation in this process can answer with objects that are not values at all.
    if (!(error instanceof TypeError)) throw error;
    const message = `its answer could not be examined: ${error.message}`;
    result.checks = [
      { encoding: subject.documents()[0]!.encoding, ...crashed({ status: "error", message }) },
    ];
  }
  const { checks } = result;
  const verdict = PRECEDENCE.find((wanted) => checks.some((check) => check.verdict === wanted)) ?? "skip";
  result.verdict = verdict;
  if (verdict === "pass") return result;
  // No implementation can pass a case that has no document.
  if (!subject.documents().some((document) => document instanceof Specimen)) result.unscored = true;
  const decisive = checks.find((check) => check.verdict === verdict);
  result.reason = decisive ? reasonFor(decisive) : "the case has no document that can be built";
  return result;
}
