export { applyBaseline } from "./apply.js";
export { type Baseline, type BaselineEntry, parseBaseline, readBaseline } from "./baseline-file.js";
export { updateBaseline } from "./update.js";
export { describeChanges } from "./changes.js";
export { excuseFor } from "./excuse.js";
export { type Extent, isDerived } from "./standing.js";
export { knownCauseOf } from "./known-causes.js";
