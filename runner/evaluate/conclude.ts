import {
  type CaseResult,
  type CheckResult,
  type Effect,
  EFFECTS,
  humanPath,
  isFailure,
} from "../../reports/index.js";
import { firstLeaf, oneLine } from "../../reports/internal.js";

const PRECEDENCE = ["error", "fail", "pass"] as const;

/** Every other violation is an answer that is wrong with no error. */
const EFFECT_OF_CODE: Readonly<Record<string, Effect>> = {
  accepted: "accepts-invalid",
  rejected: "rejects-valid",
  "set-up-rejected": "rejects-valid",
  "write-refused": "rejects-valid",
  "edit-refused": "rejects-valid",
};

function worst(effects: readonly (Effect | undefined)[]): Effect | undefined {
  return EFFECTS.find((effect) => effects.includes(effect));
}

export function effectOf({
  verdict,
  violations,
}: Pick<CheckResult, "verdict" | "violations">): Effect | undefined {
  return verdict === "error"
    ? "crash"
    : worst(violations.map(({ code }) => EFFECT_OF_CODE[code] ?? "wrong-value"));
}

function reasonFor({ verdict, reason, violations }: CheckResult): string | undefined {
  const leaf = firstLeaf(violations);
  if (leaf === undefined) return verdict === "skip" ? reason : undefined;
  return oneLine(leaf.path.length > 0 ? `${leaf.message} at ${humanPath(leaf.path)}` : leaf.message, 300);
}

/** Gives a case its checks, and the verdict, reason and effect that follow from them. */
export function conclude(result: CaseResult, checks: CheckResult[]): CaseResult {
  const verdict = PRECEDENCE.find((wanted) => checks.some((check) => check.verdict === wanted)) ?? "skip";
  result.checks = checks;
  result.verdict = verdict;
  if (verdict === "pass") return result;
  const decisive = checks.find((check) => check.verdict === verdict);
  result.reason = decisive ? reasonFor(decisive) : "the case has no document that can be built";
  if (verdict === "skip") return result;
  const failures = checks.filter(isFailure);
  for (const check of failures) check.effect = effectOf(check);
  result.effect = worst(failures.map(({ effect }) => effect));
  return result;
}
