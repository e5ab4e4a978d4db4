// What the command line needs beyond index.ts. The package does not export it.
export { groupBy } from "./group-by.js";
export { oneLine } from "./inert.js";
export { LISTING_HEADER, renderListingRow } from "./listing.js";
export { shellQuote } from "./rerun.js";
export { documentLines } from "./terminal/document.js";
export { findingLines } from "./terminal/failure.js";
export { indent, labelled, type Style, styleOf, textBlock, wrapped } from "./terminal/lines.js";
export { COLORS, type Palette, PLAIN } from "./terminal/palette.js";
export { firstLeaf } from "./violations.js";
export { countOf } from "./wording.js";
export { describeGaps } from "./outcome.js";
