import type { IonVersion } from "../../codec/index.js";
import { mixesEncodings } from "../../dsl/index.js";
import type { CaseResult, CheckResult } from "../../reports/index.js";
import type { Encoding, Implementation } from "../implementations/interface/implementation.js";
import { type Case, isErratum, isUnsettled, type Subject } from "../suite/cases/case.js";
import { Specimen } from "../suite/cases/specimen.js";
import { versionNeeded } from "../suite/cases/version-needed.js";
import { isRefusable } from "../suite/derived/refusable.js";
import { checkDsl } from "./check-dsl.js";
import { checkVector } from "./check-vector.js";
import { checkWrite, MISREAD } from "./check-write.js";
import { conclude } from "./conclude.js";
import { crashed, type Finding, skipped } from "./findings.js";
import { documentRecord } from "./records/document-record.js";
import { lacksVersion, unsupported } from "./support.js";

const WRITTEN_ENCODINGS: readonly Encoding[] = ["text", "binary"];

/** Whether one document is read as its test says. */
export function checkRead(
  implementation: Implementation,
  subject: Subject,
  specimen: Specimen,
): Promise<Finding> {
  return subject.kind === "dsl"
    ? checkDsl(implementation, specimen, subject.test.expectation)
    : checkVector(implementation, specimen, subject.rule);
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
    const finding =
      reason === undefined ? await checkRead(implementation, subject, specimen) : skipped(reason);
    checks.push({ encoding, ...finding, document: document++ });
  }
  return checks;
}

function whyNotWritten(
  { rewrite, capabilities: { writes } }: Implementation,
  encoding: Encoding,
): string | undefined {
  if (rewrite !== undefined && writes.includes(encoding)) return undefined;
  return writes.length === 0 ? "it offers no writer" : `it does not write ${encoding}`;
}

/** Also sets the result's version to the one that was written, which need not be the one read. */
export async function writeChecks(
  implementation: Implementation,
  subject: Subject,
  result: CaseResult,
): Promise<CheckResult[]> {
  const version = result.ionVersion!;
  const checks: CheckResult[] = [];
  const written = new Set<IonVersion>();
  const specimens = subject.documents().filter((found) => found instanceof Specimen);
  for (const [document, specimen] of specimens.entries()) {
    let cannotRead = unsupported(implementation.capabilities, specimen, version);
    for (const encoding of WRITTEN_ENCODINGS) {
      const reason = cannotRead ?? whyNotWritten(implementation, encoding);
      const { finding, output, ionVersion } =
        reason === undefined
          ? await checkWrite(implementation, specimen, encoding, version)
          : { finding: skipped(reason) };
      // If the document hangs the library, asking for the other encoding would only cost more time-outs.
      if (finding.reason === MISREAD) cannotRead = MISREAD;
      if (ionVersion && finding.verdict !== "skip") written.add(ionVersion);
      checks.push({
        encoding,
        ...finding,
        document,
        ...(output && { written: documentRecord(output, specimen.options) }),
      });
    }
  }
  if (written.size > 0) result.ionVersion = written.has("1.0") ? "1.0" : "1.1";
  return checks;
}

/** An implementation in this process can answer with objects that are not values at all. */
export async function examined(checking: Promise<CheckResult[]>, subject: Subject): Promise<CheckResult[]> {
  try {
    return await checking;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const message = `its answer could not be examined: ${error.message}`;
    return [{ encoding: subject.documents()[0]!.encoding, ...crashed({ status: "error", message }) }];
  }
}

/** Whether the case's mark keeps this result out of the score. */
export function isExcused(testCase: Case, { effect }: CaseResult): boolean {
  return (
    isUnsettled(testCase) && !((effect === "wrong-value" || effect === "crash") && isRefusable(testCase))
  );
}

function unjudgedResult(
  { id, kind, file, line, erratum, rules, inherited }: Case,
  ionVersion: IonVersion,
): CaseResult {
  const result: CaseResult = { id, kind, file, line, verdict: "erratum", checks: [], ionVersion };
  if (erratum) result.erratum = erratum.id;
  if (rules?.length) result.rules = rules as string[];
  if (inherited && kind !== "write") result.inherited = true;
  return result;
}

/** The verdict on a case of a version that the implementation lacks, without building its documents or listing its checks. */
export function skipUnbuilt({ capabilities }: Implementation, testCase: Case): CaseResult | undefined {
  const { subject } = testCase;
  const version = subject.declaredVersion;
  if (version !== "1.1" || capabilities.ionVersions.includes(version) || isErratum(testCase))
    return undefined;
  if (subject.kind === "dsl" && mixesEncodings(subject.test.fragments)) return undefined;
  const result = unjudgedResult(testCase, version);
  result.verdict = "skip";
  result.reason = lacksVersion(version);
  if (isUnsettled(testCase)) result.unscored = true;
  return result;
}

/** The verdict on one case. It knows the implementation only through its interface. */
export async function judgeCase(implementation: Implementation, testCase: Case): Promise<CaseResult> {
  const { kind, subject, erratum } = testCase;
  const ionVersion = versionNeeded(subject);
  const result = unjudgedResult(testCase, ionVersion);
  if (isErratum(testCase)) return { ...result, reason: erratum!.title };
  const checking =
    kind === "write"
      ? writeChecks(implementation, subject, result)
      : readChecks(implementation, subject, ionVersion);
  conclude(result, await examined(checking, subject));
  // No implementation can pass a case that has no document.
  if (isExcused(testCase, result) || !subject.documents().some((document) => document instanceof Specimen))
    result.unscored = true;
  return result;
}
