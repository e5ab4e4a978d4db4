import type { CaseResult, CheckResult } from "../../../reports/index.js";
import type { Derivation, Task } from "../../suite/derived/derived-case.js";
import { DERIVED_RULES } from "../../suite/rules/derived-rules.js";
import { conclude } from "../conclude.js";
import { examined, isExcused, writeChecks } from "../judge-case.js";
import { plainCutChecks, streamedCutChecks } from "./check-cuts.js";
import { equalityChecks } from "./check-equality.js";
import { chunkChecks, wholeChecks } from "./check-readers.js";
import { treeChecks } from "./check-trees.js";
import { walkChecks } from "./check-walks.js";
import { writerChecks } from "./check-writers.js";
import type { Trial } from "./trial.js";

function checksFor(trial: Trial, task: Task, result: CaseResult): Promise<CheckResult[]> {
  switch (task.type) {
    case "read":
      return wholeChecks(trial, task.reader);
    case "chunks":
      return chunkChecks(trial, task.reader);
    case "walk":
      return walkChecks(trial, task.reader);
    case "cut":
      return task.reader ? streamedCutChecks(trial, task.reader) : plainCutChecks(trial);
    case "rewrite":
      return writeChecks(trial.implementation, trial.base.subject, result);
    case "write":
      return writerChecks(trial, task.writer);
    case "edit":
      return treeChecks(trial, task.tree);
    case "equality":
      return equalityChecks(trial, task.tree);
  }
}

/** A derived case as it stands before it is judged, which is how it stays unless its base passes. */
export function unjudged(
  base: CaseResult,
  { suffix, task, kind = base.kind, via, rule }: Derivation,
): CaseResult {
  const { id, file, line, size } = base;
  const ionVersion = task.type === "write" ? (task.writer.ionVersion ?? "1.0") : base.ionVersion;
  const result: CaseResult = {
    id: id + suffix,
    kind,
    file,
    line,
    verdict: "skip",
    checks: [],
    ionVersion,
    base: id,
  };
  // What is written or compared is a value, and the rules of the spelling that it was read from have no part.
  const rules = rule === undefined ? base.rules : [rule];
  if (rules) result.rules = rules;
  if (via) result.via = via;
  if (size) result.size = size;
  return result;
}

/** Most cases of one base pass with the same checks, which would otherwise be half of a deep run's memory. */
function shared(trial: Trial, checks: CheckResult[]): CheckResult[] {
  return trial.once(JSON.stringify(checks), () => checks.slice());
}

export async function judgeDerived(
  trial: Trial,
  base: CaseResult,
  derivation: Derivation,
): Promise<CaseResult> {
  const result = unjudged(base, derivation);
  const { task } = derivation;
  conclude(result, await examined(checksFor(trial, task, result), trial.base.subject));
  if (result.verdict === "pass") result.checks = shared(trial, result.checks);
  if (isExcused(trial.base, result)) result.unscored = true;
  if (task.type !== "write" || task.writer.encoding === "json") return result;
  if (result.checks[0]?.violations[0]?.code === "higher-symbol-id") result.rules = [DERIVED_RULES.lowestId];
  else if (result.verdict === "pass" && task.writer.imports) result.rules!.push(DERIVED_RULES.lowestId);
  return result;
}
