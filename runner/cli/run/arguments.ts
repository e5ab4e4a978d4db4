import type { DeepArguments } from "../options/deep-options.js";
import type { ImplementationArguments } from "../options/implementation-options.js";
import type { SuiteArguments } from "../options/suite-options.js";

export interface RunArguments extends SuiteArguments, ImplementationArguments, DeepArguments {
  filter?: string[];
  shard?: string;
  "failed-in"?: string;
  "fail-fast"?: boolean;
  strict?: boolean;
  baseline?: string;
  "update-baseline"?: boolean;
  report?: string[];
  verbose?: boolean;
}
