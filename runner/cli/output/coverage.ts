import type { Coverage } from "../../run/collect-results.js";
import type { ReportTarget } from "./report-files.js";

/** How much the reports need to be told of the cases that nothing failed. */
export function coverageFor(targets: readonly ReportTarget[]): Coverage {
  const formats = targets.map(({ format }) => format);
  if (formats.includes("json") || formats.includes("html")) return "all";
  return formats.includes("junit") ? "places" : "failures";
}
