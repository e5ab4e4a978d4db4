export * from "./format/results.js";
export { effectOf } from "./analysis/effects.js";
export { type Fault, faultsOf } from "./analysis/faults.js";
export { type AnnotationOptions, renderAnnotations } from "./annotations/render.js";
export { renderBadge } from "./badge/render.js";
export { groupByCause, type Cause } from "./analysis/causes.js";
export {
  compareResults,
  comparisonStatus,
  isRegression,
  type Change,
  type ChangeKind,
  type Comparison,
  type RunComparison,
} from "./analysis/compare.js";
export { renderComparison } from "./terminal/comparison.js";
export { renderHtml, type PageAssets } from "./html/render.js";
export { terminalText } from "./common/inert.js";
export { jsonPieces, renderJson } from "./format/json.js";
export { junitPieces, renderJunit } from "./junit/render.js";
export { renderListing } from "./terminal/listing.js";
export { renderMarkdown } from "./markdown/render.js";
export { mergeResults } from "./analysis/merge.js";
export { exitStatus } from "./analysis/outcome.js";
export { parseResults, parseResultsPieces } from "./format/parse.js";
export { humanPath, ionPath } from "./common/path.js";
export { rerunCommand } from "./analysis/rerun.js";
export { ResultsError } from "./format/results-error.js";
export {
  byIonVersion,
  divisionsOf,
  percentage,
  scoreOf,
  type Division,
  type Score,
} from "./analysis/score.js";
export { renderTerminal, type TerminalOptions } from "./terminal/render.js";
