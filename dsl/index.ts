export {
  assemble,
  type BuiltDocument,
  type Encoding,
  mixesEncodings,
  type Unbuildable,
} from "./assembly/assemble.js";
export { idSafe, type Step, type TestCase } from "./cases/expand.js";
export type { Expectation, Fragment, VersionMarker } from "./tree/clauses.js";
export { digest } from "./tree/digest.js";
export { leafMistakes, type Mistake } from "./tree/mistake.js";
export { caseText, clauseText, excerpter } from "./cases/source-text.js";
export { DEFAULT_MAX_CASES, readTestFile, type TestFile, type TestFileOptions } from "./cases/test-file.js";
