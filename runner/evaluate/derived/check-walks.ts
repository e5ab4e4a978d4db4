import { ion, type Value } from "../../../codec/index.js";
import { detectFormat } from "../../../codec/internal.js";
import { type CheckResult, isFailure } from "../../../reports/index.js";
import type { ReaderOffer, ReadPlan } from "../../implementations/interface/implementation.js";
import type { Specimen } from "../../suite/cases/specimen.js";
import { compareWithReference } from "../check-vector.js";
import { readsRightly } from "../check-write.js";
import { ask, crashed, failed, type Finding, passed, rejectedValid, skipped } from "../findings.js";
import { documentRecord } from "../records/document-record.js";
import { furtherChecks } from "./check-readers.js";
import { chunkPlans, describePlan } from "./chunk-plans.js";
import { explained, firstFailure, type Trial } from "./trial.js";
import { walksOver } from "./walks.js";

/** A new symbol table and two values, which come out wrong if a skip left the cursor at the wrong place or depth. */
const SEQUELS: Readonly<Record<string, Buffer>> = {
  "utf-8": Buffer.from('\n$ion_symbol_table::{symbols:["after"]} $10 7\n'),
  binary: Buffer.from("eb8183d887b6856166746572710a2107", "hex"),
};
const SEQUEL_VALUES = [ion.symbol("after"), ion.int(7)];
const WALKS_OVER_INVALID = ["s", "rs", "ro", "rro"];

type Attempt = Omit<ReadPlan, "reader"> & { readonly seen?: readonly Value[] };

/** Each walk whole and, for a stream, in the finest chunks too. */
function attemptsFor(walks: readonly Attempt[], reader: ReaderOffer, length: number): Attempt[] {
  return reader.chunks
    ? [...walks, ...walks.map((walk) => ({ ...walk, chunks: chunkPlans(length)[0] }))]
    : [...walks];
}

/** It may miss the mistake, but must come to an end in its own way. */
function walkInvalid(trial: Trial, reader: ReaderOffer, { bytes }: Specimen): Promise<Finding> {
  const walks = WALKS_OVER_INVALID.map((walk) => ({ walk }));
  return firstFailure(
    attemptsFor(walks, reader, bytes.length),
    async (plan) => {
      const answer = await ask(() => trial.through(reader, plan).read(bytes));
      return answer.status === "error" ? { ...crashed(answer), request: describePlan(plan) } : passed();
    },
    "",
  );
}

async function walkValid(
  trial: Trial,
  reader: ReaderOffer,
  specimen: Specimen,
  index: number,
): Promise<Finding> {
  const { values } = specimen.reading();
  const { bytes, after, walks } = trial.once(`walks ${index}`, () => {
    const sequel = SEQUELS[detectFormat(specimen.bytes).format];
    const after = sequel ? SEQUEL_VALUES : [];
    const walks = walksOver(values, after, trial.isLarge).map(({ letters, seen }) => ({
      walk: letters,
      seen,
    }));
    return { bytes: sequel ? Buffer.concat([specimen.bytes, sequel]) : specimen.bytes, after, walks };
  });
  const attempt = async ({ seen, ...plan }: Attempt): Promise<Finding> => {
    const through = trial.through(reader, plan);
    const answer = await ask(() => through.read(bytes));
    const knowsSources = through.capabilities.unknownSymbols === "source";
    let finding: Finding;
    if (answer.status === "error") finding = crashed(answer);
    else if (answer.status === "rejected") finding = failed([rejectedValid(answer)], answer);
    else
      finding = compareWithReference(
        seen!,
        answer.values,
        knowsSources,
        "walk",
        "the walk does not show the values that it must",
      );
    if (isFailure(finding) && !(await readsRightly(trial.through(reader), bytes, values.concat(after))))
      return skipped(
        "with a symbol table and values after it, it misreads the document even without skipping",
      );
    return explained(finding, () => ({
      input: documentRecord(bytes, specimen.options, specimen.encoding),
      request: describePlan(plan),
    }));
  };
  return firstFailure(
    attemptsFor(walks, reader, bytes.length),
    attempt,
    "the document has no value to pass over",
  );
}

export function walkChecks(trial: Trial, reader: ReaderOffer): Promise<CheckResult[]> {
  return furtherChecks(trial, reader, (specimen, index) =>
    specimen.reading().error
      ? walkInvalid(trial, reader, specimen)
      : walkValid(trial, reader, specimen, index),
  );
}
