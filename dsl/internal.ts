// What the runner needs beyond index.ts. The package does not export it.
export { readSourceFile } from "./syntax/top-level-values.js";
export { holdsOnRejection } from "./tree/clauses.js";
export { suggest } from "./syntax/suggestion.js";
