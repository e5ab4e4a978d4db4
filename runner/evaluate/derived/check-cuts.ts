import { IonError } from "../../../codec/index.js";
import type { CheckResult } from "../../../reports/index.js";
import type { Implementation, ReaderOffer } from "../../implementations/interface/implementation.js";
import { Specimen } from "../../suite/cases/specimen.js";
import { checkVector } from "../check-vector.js";
import { type Finding, skipped } from "../findings.js";
import { documentRecord } from "../records/document-record.js";
import { unsupported } from "../support.js";
import { furtherChecks } from "./check-readers.js";
import { chunkPlans, describePlan } from "./chunk-plans.js";
import { explained, firstFailure, type Trial } from "./trial.js";

const NO_CUT = "cut short, it is still valid Ion, or is invalid for another reason";
/** Fewer bytes than a binary version marker may be taken for text, or for no document. */
const MARKER_LENGTH = 4;
const TAIL_TRIED = 8;

/** The document's beginnings that end inside a value: the longest, one from the middle, and the shortest. */
function cutsOf({ bytes, encoding, options }: Specimen): Specimen[] {
  const least = encoding === "binary" ? MARKER_LENGTH + 1 : 1;
  const cutAt = (length: number): Specimen | undefined => {
    if (length < least || length >= bytes.length) return undefined;
    const cut = new Specimen({ encoding, bytes: bytes.subarray(0, length), setUpLengths: [] }, options);
    const { error } = cut.reading();
    return error instanceof IonError && error.code === "unexpected-eof" ? cut : undefined;
  };
  let longest: Specimen | undefined;
  // Text may end with white space, and a large document is read at each try.
  const tries = bytes.length > 1 << 16 ? 1 : TAIL_TRIED;
  for (let dropped = 1; dropped <= tries && !longest; dropped++) longest = cutAt(bytes.length - dropped);
  const shorter = new Set([Math.floor((bytes.length + least) / 2), least]);
  shorter.delete(longest?.bytes.length ?? -1);
  return [longest, ...[...shorter].map(cutAt)].filter((cut) => cut !== undefined);
}

async function checkCut(reader: Implementation, cut: Specimen, chunks?: number[]): Promise<Finding> {
  return explained(await checkVector(reader, cut, "bad"), () => ({
    input: documentRecord(cut.bytes, cut.options, cut.encoding),
    request: [`cut after ${cut.bytes.length} bytes`, describePlan({ chunks })].filter(Boolean).join("; "),
  }));
}

function plainCuts(trial: Trial, index: number): Promise<[Specimen, Finding][]> {
  return trial.once(`cuts ${index}`, async () => {
    const findings: [Specimen, Finding][] = [];
    for (const cut of cutsOf(trial.specimens[index]!))
      findings.push([cut, await checkCut(trial.implementation, cut)]);
    return findings;
  });
}

/** A document that ends inside a value must be refused. */
export async function plainCutChecks(trial: Trial): Promise<CheckResult[]> {
  const checks: CheckResult[] = [];
  for (const [document, specimen] of trial.specimens.entries()) {
    const reason = unsupported(trial.implementation.capabilities, specimen, "1.0");
    const finding =
      reason === undefined
        ? await firstFailure(await plainCuts(trial, document), async ([, found]) => found, NO_CUT)
        : skipped(reason);
    checks.push({ encoding: specimen.encoding, ...finding, document });
  }
  return checks;
}

/** So must it be by a stream, however it arrives. What the plain reader lets through is not counted again. */
export function streamedCutChecks(trial: Trial, reader: ReaderOffer): Promise<CheckResult[]> {
  return furtherChecks(trial, reader, async (_, index) => {
    const cuts = await plainCuts(trial, index);
    const attempts = cuts
      .filter(([, { verdict }]) => verdict === "pass")
      .flatMap(([cut]) => [undefined, chunkPlans(cut.bytes.length)[0]].map((chunks) => ({ cut, chunks })));
    return firstFailure(
      attempts,
      ({ cut, chunks }) => checkCut(trial.through(reader, { chunks }), cut, chunks),
      cuts.length > 0 ? "the plain reader does not refuse it cut short, which has its own case" : NO_CUT,
    );
  });
}
