import { serialize, type Value } from "../../../codec/index.js";
import { isFailure } from "../../../reports/index.js";
import type {
  Implementation,
  RewriteAnswer,
  WriterOffer,
} from "../../implementations/interface/implementation.js";
import { Specimen } from "../../suite/cases/specimen.js";
import { checkOutput } from "../check-output.js";
import { notWritten } from "../check-write.js";
import { writableValues } from "../derived/check-writers.js";
import { accepted, type Trial } from "../derived/trial.js";
import { describeWrite, type WritePlan, writePlans } from "../derived/write-plans.js";
import { ask, Declined, type Finding, skipped } from "../findings.js";

/** What a writer made of some values. */
export interface Shipment {
  readonly values: readonly Value[];
  /** How it was asked to write them, if in any special way. */
  readonly request: string;
  readonly document?: Specimen;
  /** On the writer's part, by the reference's reading. Only a pass goes on to a reader. */
  readonly finding: Finding;
}

/** The writers of Ion that it declares. An adapter that declares none may still rewrite. */
export function writersOf({ capabilities: { writers = [], writes } }: Implementation): WriterOffer[] {
  const declared = writers.filter(({ encoding }) => encoding !== "json");
  return declared.length > 0
    ? declared
    : writes.map((encoding) => ({ name: `rewrite-${encoding}`, encoding }));
}

function write({ implementation }: Trial, writer: WriterOffer, plan: WritePlan): Promise<RewriteAnswer> {
  const { writers = [], writeVersions } = implementation.capabilities;
  if (writers.includes(writer))
    return ask(() => accepted(implementation.write!({ writer: writer.name, ...plan })));
  const ionVersion = writeVersions?.includes("1.0") ? "1.0" : undefined;
  return ask(() =>
    implementation.rewrite!(
      serialize(plan.values),
      writer.encoding === "binary" ? "binary" : "text",
      ionVersion,
    ),
  );
}

async function ship(trial: Trial, writer: WriterOffer, plan: WritePlan): Promise<Shipment> {
  const { values } = plan;
  const sent = { values, request: describeWrite(plan) };
  const { options } = trial.specimens[0]!;
  try {
    const answer = await write(trial, writer, plan);
    if (answer.status !== "ok") return { ...sent, finding: notWritten(answer, values) };
    const encoding = writer.encoding === "binary" ? "binary" : "text";
    const { finding } = checkOutput(answer.document, { values, encoding, knowsSources: true, options });
    return {
      ...sent,
      finding,
      document: new Specimen({ encoding, bytes: answer.document, setUpLengths: [] }, options),
    };
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    return { ...sent, finding: skipped(`the writer does not support it: ${error.message}`) };
  }
}

/** Each value alone, so that a failure names it, and then all of them with flushes between. */
export async function shipmentsOf(trial: Trial, writer: WriterOffer): Promise<Shipment[]> {
  const values = writableValues(trial.values, trial.implementation.capabilities.unknownSymbols !== "none");
  const shipments: Shipment[] = [];
  for (const some of trial.isLarge ? [values] : values.map((value) => [value]))
    shipments.push(await ship(trial, writer, { values: some }));
  // No reader has the tables that a writer would import.
  const [, flushed] = writePlans(values, { ...writer, imports: false, reuses: false });
  if (flushed && values.length > 0 && !shipments.some(({ finding }) => isFailure(finding)))
    shipments.push(await ship(trial, writer, flushed));
  return shipments;
}
