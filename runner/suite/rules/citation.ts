import { DERIVED_RULES } from "./derived-rules.js";
import { ruleIndex } from "./rule-index.js";

export const MARK_LEVELS = ["unsettled", "optional"] as const;

/** Why a library may fail a case and still conform. */
export interface Mark {
  readonly level: (typeof MARK_LEVELS)[number];
  readonly reason?: string;
}

/** What a test's comments, or the map of cases, say of a case. */
export interface Citation {
  readonly rules?: readonly string[];
  readonly mark?: Mark;
}

interface RulesByRole {
  readonly read?: readonly string[];
  readonly write?: readonly string[];
}

/** Many cases share one list. */
const divided = new WeakMap<readonly string[], RulesByRole>();

function divide(cited: readonly string[]): RulesByRole {
  const index = ruleIndex();
  const known = cited.filter((id) => index.has(id));
  if (known.length === 0) return {};
  const read = known.filter((id) => index.get(id)!.binds !== "writers");
  const write = known.filter((id) => index.get(id)!.binds !== "readers");
  return { read, write: [...new Set([...write, DERIVED_RULES.write])] };
}

/** Deals the rules that a test cites to its case and its write case. A writer cannot break a rule of how input is spelled. */
export function rulesByRole(cited: readonly string[] | undefined): RulesByRole {
  if (cited === undefined) return {};
  if (!divided.has(cited)) divided.set(cited, divide(cited));
  return divided.get(cited)!;
}

/** The mark that a case needs if one of its rules is not required. */
export function markOf(rules: readonly string[]): Mark | undefined {
  for (const id of rules) {
    const rule = ruleIndex().get(id);
    if (rule && rule.level !== "required") return { level: rule.level, reason: rule.sentence };
  }
  return undefined;
}
