import { asBuffer } from "../../../codec/internal.js";
import { type CaseResult, type CheckResult, isFailure } from "../../../reports/index.js";
import type { Encoding, Implementation } from "../../implementations/interface/implementation.js";
import type { Specimen } from "../../suite/cases/specimen.js";
import { checkVector } from "../check-vector.js";
import { conclude } from "../conclude.js";
import { type Finding, skipped } from "../findings.js";
import { documentRecord, valuesRecord } from "../records/document-record.js";
import { unsupported } from "../support.js";
import type { Shipment } from "./shipments.js";

const MAX_FAILURES_KEPT = 20;

/** One reader, for one base case. Many writers make the same bytes, and it is asked about those once. */
export class Recipient {
  private readonly findings = new Map<string, Finding>();

  constructor(private readonly implementation: Implementation) {}

  /** Fills in a case of kind `interop` with what became of each shipment. */
  async judge(result: CaseResult, shipments: readonly Shipment[], encoding: Encoding): Promise<CaseResult> {
    const failures: [CheckResult, blame: "writer" | "reader"][] = [];
    let best = skipped("its values have symbols with unknown text, which cannot be handed to a writer");
    for (const { values, request, document, finding: written } of shipments) {
      const finding = written.verdict === "pass" ? await this.read(document!) : written;
      if (!isFailure(finding)) best = best.verdict === "pass" ? best : finding;
      else if (failures.length < MAX_FAILURES_KEPT) {
        const input = document ? documentRecord(document.bytes, document.options) : valuesRecord(values);
        failures.push([
          { encoding, ...finding, input, request: request || undefined },
          finding === written ? "writer" : "reader",
        ]);
      }
    }
    if (failures.length === 0) return conclude(result, [{ encoding, ...best }]);
    // A case has one culprit. The reader's own faults come first, as the writer's show in every other reader's run.
    const blame = failures.some(([, whose]) => whose === "reader") ? "reader" : "writer";
    return {
      ...conclude(
        result,
        failures.flatMap(([check, whose]) => (whose === blame ? [check] : [])),
      ),
      blame,
    };
  }

  private async read(document: Specimen): Promise<Finding> {
    const key = asBuffer(document.bytes).toString("latin1");
    if (!this.findings.has(key)) {
      const reason = unsupported(
        this.implementation.capabilities,
        document,
        document.reading().newestVersion,
      );
      this.findings.set(
        key,
        reason === undefined ? await checkVector(this.implementation, document, "good") : skipped(reason),
      );
    }
    return this.findings.get(key)!;
  }
}
