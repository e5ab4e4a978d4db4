export type { CaseResult, CheckResult, Results, Run, Verdict } from "../reports/results.js";
export { exitStatus } from "../reports/outcome.js";
export type {
  Answer,
  Capabilities,
  CompareAnswer,
  Connect,
  Crashed,
  Encoding,
  Implementation,
  ReadAnswer,
  Rejected,
  RewriteAnswer,
} from "./implementation.js";
export {
  type CommandOptions,
  connectAdapter,
  connectCommand,
  type ProcessOptions,
} from "./implementations/index.js";
export { connectReference } from "./reference.js";
export type { RunControls } from "./run-cases.js";
export { type ConformanceOptions, runSuite } from "./run-suite.js";
export { UsageError } from "./usage-error.js";
