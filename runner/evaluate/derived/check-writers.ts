import { isAscii, isUtf8 } from "node:buffer";
import { type Value } from "../../../codec/index.js";
import { asBuffer } from "../../../codec/internal.js";
import { type CheckResult, isFailure } from "../../../reports/index.js";
import type { WriterOffer } from "../../implementations/interface/implementation.js";
import type { ReadingOptions } from "../../suite/cases/specimen.js";
import { mayBeRefused } from "../../suite/derived/refusable.js";
import { checkOutput } from "../check-output.js";
import { notWritten } from "../check-write.js";
import { ask, failed, type Finding, passed, skipped, violation } from "../findings.js";
import { documentRecord, valuesRecord } from "../records/document-record.js";
import { unknownSymbolsIn } from "../support.js";
import { higherIdThanNeeded } from "./lowest-id.js";
import { accepted, explained, firstFailure, orSkipped, type Trial } from "./trial.js";
import { catalogOf, describeWrite, type WritePlan, writePlans } from "./write-plans.js";

/** The most values that are each sent alone. */
const MAX_SINGLY = 300;
const NO_VALUES = "its values have symbols with unknown text, which cannot be handed to this writer";

function checkJson(output: Uint8Array): Finding {
  if (!isUtf8(output)) return failed([violation("invalid-json", "wrote JSON that is not UTF-8")]);
  try {
    JSON.parse(asBuffer(output).toString());
    return passed();
  } catch {
    return failed([violation("invalid-json", "wrote what is not JSON")]);
  }
}

function checkIon(
  output: Uint8Array,
  values: readonly Value[],
  writer: WriterOffer,
  options: ReadingOptions,
): Finding {
  const { ionVersion = "1.0", ascii } = writer;
  const encoding = writer.encoding === "binary" ? "binary" : "text";
  const { finding, reading } = checkOutput(output, {
    values,
    encoding,
    ionVersion,
    knowsSources: true,
    options,
  });
  if (finding.verdict !== "pass") return finding;
  if (ascii && !isAscii(output))
    return failed([violation("not-ascii", "wrote a byte above 127, though it declares ASCII")]);
  const higher = ionVersion === "1.0" ? higherIdThanNeeded(reading) : undefined;
  return higher ? failed([higher]) : finding;
}

async function checkPlan(trial: Trial, writer: WriterOffer, plan: WritePlan): Promise<Finding> {
  const { values, imports = [] } = plan;
  const options = { limits: trial.specimens[0]!.options.limits, catalog: catalogOf(imports) };
  const answer = await ask(() => accepted(trial.implementation.write!({ writer: writer.name, ...plan })));
  let finding: Finding;
  if (answer.status === "rejected" && writer.encoding === "json")
    finding = skipped("it declines to write this as JSON");
  else if (answer.status !== "ok") finding = notWritten(answer, values);
  else
    finding =
      writer.encoding === "json"
        ? checkJson(answer.document)
        : checkIon(answer.document, values, writer, options);
  return explained(finding, () => ({
    input: valuesRecord(values),
    request: describeWrite(plan) || undefined,
    ...(answer.status === "ok" && { written: documentRecord(answer.document, options) }),
  }));
}

/** A symbol with unknown text, `$0` aside, means nothing without the table that it was read with. */
export function writableValues(values: readonly Value[], takesSymbolZero: boolean): readonly Value[] {
  if (unknownSymbolsIn(values) === "none") return values;
  return values.filter((value) =>
    takesSymbolZero ? !mayBeRefused([value]) : unknownSymbolsIn([value]) === "none",
  );
}

async function checkWriter(trial: Trial, writer: WriterOffer): Promise<Finding> {
  const { unknownSymbols } = trial.implementation.capabilities;
  const values = trial.once("writable", () => writableValues(trial.values, unknownSymbols !== "none"));
  const check = (some: readonly Value[]): Promise<Finding> =>
    firstFailure(writePlans(some, writer), (plan) => checkPlan(trial, writer, plan), "");
  const singly = (): Promise<Finding> =>
    firstFailure(values.slice(0, MAX_SINGLY), (value) => check([value]), NO_VALUES);
  if (values.length <= 1 || writer.encoding === "json") return singly();
  const together = await orSkipped(check(values));
  if (together.verdict === "pass") return together;
  // One value that the writer cannot hold must not excuse the rest, and one that it gets wrong is the better example.
  const alone = await singly();
  return isFailure(together) && !isFailure(alone) ? together : alone;
}

export async function writerChecks(trial: Trial, writer: WriterOffer): Promise<CheckResult[]> {
  return [
    { encoding: writer.encoding === "binary" ? "binary" : "text", ...(await checkWriter(trial, writer)) },
  ];
}
