export {
  assemble,
  type BuiltDocument,
  type Encoding,
  mixesEncodings,
  type Unbuildable,
} from "./assembly/assemble.js";
export { idSafe, type Step, type TestCase } from "./cases.js";
export type { Expectation, Fragment, VersionMarker } from "./clauses.js";
export { digest } from "./digest.js";
export { leafMistakes, type Mistake } from "./mistake.js";
export { caseText, clauseText, excerpter } from "./source-text.js";
export { DEFAULT_MAX_CASES, readTestFile, type TestFile, type TestFileOptions } from "./test-file.js";
