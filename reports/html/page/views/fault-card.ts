import { oneLine } from "../../../common/inert.js";
import { failedChecks } from "../../../analysis/violations.js";
import { expectationOf, showsOwnDocument } from "../../../analysis/expectation.js";
import type { PackedFault } from "../../packed.js";
import { h, type Child } from "../browser/dom.js";
import { resultOf, titleOf, type Case, type Column, type Report } from "../model/report.js";
import { checkFindings, failureFacts } from "./answer.js";
import { codeBlock, documentFigure, figure } from "./document.js";
import { bugReportButton } from "./fault.js";
import { link } from "./parts.js";

/** A fault by its smallest example. */
export function faultCard(report: Report, column: Column, fault: PackedFault): Child {
  const item = report.cases[fault.example] as Case;
  const result = resultOf(item, column);
  const [check] = failedChecks(result);
  const document =
    check && showsOwnDocument(item, check) ? item.detail?.documents[check.document ?? -1] : undefined;
  const expectation = !check?.expected && expectationOf(item, item.detail);
  const example = link({ impl: column.label, case: item.id }, oneLine(titleOf(item), 300));
  return h(
    "article",
    { class: "card fault-card" },
    failureFacts(report, item, column, fault.entryPoints, [["Smallest case", example]]),
    document && documentFigure("Document", document),
    expectation && figure("Expectation", codeBlock(expectation)),
    check && checkFindings(check),
    bugReportButton(report, item, column),
  );
}
