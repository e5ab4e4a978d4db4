// What the command line needs beyond index.ts. The package does not export it.
export { groupBy } from "./common/group-by.js";
export { oneLine } from "./common/inert.js";
export { LISTING_HEADER, renderListingRow } from "./terminal/listing.js";
export { shellQuote } from "./analysis/rerun.js";
export { documentLines } from "./terminal/document.js";
export { findingLines } from "./terminal/failure.js";
export { indent, labelled, type Style, styleOf, textBlock, wrapped } from "./terminal/lines.js";
export { COLORS, type Palette, PLAIN } from "./terminal/palette.js";
export { firstLeaf } from "./analysis/violations.js";
export { countOf } from "./common/wording.js";
export { describeGaps } from "./analysis/outcome.js";
export { expectationOf } from "./analysis/expectation.js";
export { runLabels } from "./analysis/labels.js";
export {
  describeRulesKept,
  type RuleStanding,
  ruleStandings,
  ruleVerdict,
  rulesKept,
  safeLink,
} from "./analysis/rules.js";
export { formatCount } from "./common/wording.js";
export { table as markdownTable } from "./common/markdown.js";
