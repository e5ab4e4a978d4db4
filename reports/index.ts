export * from "./results.js";
export { renderAnnotations } from "./annotations.js";
export { renderBadge } from "./badge.js";
export { groupByCause, type Cause } from "./causes.js";
export {
  compareResults,
  comparisonStatus,
  isRegression,
  type Change,
  type ChangeKind,
  type Comparison,
  type RunComparison,
} from "./compare.js";
export { renderComparison } from "./compare/render.js";
export { renderHtml, type PageAssets } from "./html.js";
export { terminalText } from "./inert.js";
export { renderJson } from "./json.js";
export { renderJunit } from "./junit.js";
export { renderListing } from "./listing.js";
export { renderMarkdown } from "./markdown.js";
export { mergeResults } from "./merge.js";
export { exitStatus } from "./outcome.js";
export { parseResults } from "./parse.js";
export { humanPath, ionPath } from "./path.js";
export { rerunCommand } from "./rerun.js";
export { ResultsError } from "./results-error.js";
export { byIonVersion, divisionsOf, percentage, scoreOf, type Division, type Score } from "./score.js";
export { renderTerminal, type TerminalOptions } from "./terminal.js";
