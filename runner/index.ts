export type { CaseResult, CheckResult, Results, Run, Verdict } from "../reports/index.js";
export { exitStatus } from "../reports/index.js";
export type {
  Answer,
  Capabilities,
  CompareAnswer,
  Connect,
  Crashed,
  EditAnswer,
  EditedTree,
  EditRequest,
  Encoding,
  Implementation,
  ReadAnswer,
  ReaderOffer,
  ReadPlan,
  Rejected,
  RewriteAnswer,
  TreeOffer,
  Unsupported,
  WriteRequest,
  WriterOffer,
} from "./implementations/interface/implementation.js";
export {
  type CommandOptions,
  connectAdapter,
  connectCommand,
  type ProcessOptions,
} from "./implementations/index.js";
export { connectReference } from "./implementations/reference/reference.js";
export type { RunControls } from "./run/run-cases.js";
export { type ConformanceOptions, runSuite } from "./run/run-suite.js";
export { UsageError } from "./system/usage-error.js";
export type { Edit, EditKind, TreePath } from "./implementations/interface/edits.js";
export { passedOver } from "./implementations/interface/passed-over.js";
