import type { CheckResult } from "../../../reports/index.js";
import type { Implementation, ReaderOffer } from "../../implementations/interface/implementation.js";
import type { Specimen } from "../../suite/cases/specimen.js";
import { versionNeeded } from "../../suite/cases/version-needed.js";
import { checkVector } from "../check-vector.js";
import { type Finding, passed, skipped } from "../findings.js";
import { checkRead } from "../judge-case.js";
import { unsupported } from "../support.js";
import { chunkPlans, describePlan } from "./chunk-plans.js";
import { explained, firstFailure, orSkipped, type Trial } from "./trial.js";

/** The groups of an `equivs` vector are about equality, and the plain case has seen to them. */
function check({ base: { subject } }: Trial, reader: Implementation, specimen: Specimen): Promise<Finding> {
  return subject.kind === "vector" && subject.rule.includes("equiv")
    ? checkVector(reader, specimen, "good")
    : checkRead(reader, subject, specimen);
}

/** Each document of the base, handed whole to one reader. */
export function wholeChecks(trial: Trial, reader: ReaderOffer): Promise<CheckResult[]> {
  return trial.once(`whole ${reader.name}`, async () => {
    const through = trial.through(reader);
    const version = trial.once("version", () => versionNeeded(trial.base.subject));
    const checks: CheckResult[] = [];
    for (const [document, specimen] of trial.specimens.entries()) {
      const reason = unsupported(through.capabilities, specimen, version);
      const finding =
        reason === undefined ? await orSkipped(check(trial, through, specimen)) : skipped(reason);
      checks.push({
        encoding: specimen.encoding,
        ...(finding.verdict === "pass" ? passed() : finding),
        document,
      });
    }
    return checks;
  });
}

/** Goes on only with the documents that the reader gets right when it has them whole and reads all. */
export async function furtherChecks(
  trial: Trial,
  reader: ReaderOffer,
  examine: (specimen: Specimen, index: number) => Promise<Finding>,
): Promise<CheckResult[]> {
  const checks: CheckResult[] = [];
  for (const [document, { encoding, verdict, reason }] of (await wholeChecks(trial, reader)).entries()) {
    const finding =
      verdict === "pass"
        ? await examine(trial.specimens[document]!, document)
        : skipped(reason ?? "this reader gets the document wrong even whole, which has its own case");
    checks.push({ encoding, ...finding, document });
  }
  return checks;
}

export function chunkChecks(trial: Trial, reader: ReaderOffer): Promise<CheckResult[]> {
  return furtherChecks(trial, reader, (specimen) =>
    firstFailure(
      chunkPlans(specimen.bytes.length),
      async (chunks) =>
        explained(await check(trial, trial.through(reader, { chunks }), specimen), () => ({
          request: describePlan({ chunks }),
        })),
      "",
    ),
  );
}
