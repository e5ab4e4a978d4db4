import type { Effect } from "../../reports/index.js";
import { type BaselineEntry, readBaseline } from "../../runner/run/baseline/index.js";
import { readText } from "../../runner/system/files.js";
import { packagePath } from "../../runner/system/package-root.js";
import { baselinePath, PINNED, type Pinned } from "../pinned-libraries.js";

/** One entry of `adapters/LIBRARY/findings/findings.json`. It has one of `input`, `hex` and `recipe`. */
export interface Finding {
  readonly id: string;
  /** The reason that the baselines give. */
  readonly title: string;
  readonly implementations: readonly string[];
  readonly effect: Effect;
  /** Only a finding about Ion 1.1 has none. */
  readonly rule?: string;
  readonly entryPoint: string;
  /** The function of the check program that makes the call. */
  readonly check: string;
  readonly input?: string;
  readonly hex?: string;
  readonly recipe?: string;
  readonly right: string;
  /** Part of what the check must observe. */
  readonly got: string;
  /** Where the library documents it as a limit. */
  readonly documented?: string;
}

export const FOLDERS = [...new Set(PINNED.map(({ folder }) => folder))];

export function findingsIn(folder: string): Finding[] {
  return JSON.parse(readText(packagePath("adapters", folder, "findings/findings.json"))) as Finding[];
}

export function findingsOf({ folder, spec }: Pinned): Finding[] {
  return findingsIn(folder).filter(({ implementations }) => implementations.includes(spec));
}

export function baselineEntries(library: Pinned, suite: "official" | "bundled"): readonly BaselineEntry[] {
  return readBaseline(baselinePath(library, suite)).entries;
}
