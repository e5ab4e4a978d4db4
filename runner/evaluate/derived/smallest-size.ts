import { type CaseResult, type CheckResult, isFailure } from "../../../reports/index.js";
import type { LargeCase } from "../../suite/derived/large-cases.js";

export type JudgeAtSize = (large: LargeCase) => Promise<CaseResult>;

/** Results keep the recipe of a large document, not its bytes or its values. */
const MAX_KEPT_LENGTH = 4000;

function withoutBulk(check: CheckResult): CheckResult {
  const isBulky = [check.expected, check.actual].some(
    (rendering) => (rendering?.text.length ?? 0) > MAX_KEPT_LENGTH,
  );
  const lean = { ...check };
  if (isBulky) for (const field of ["expected", "actual"] as const) delete lean[field];
  for (const field of ["input", "written"] as const) if (lean[field]?.truncated) delete lean[field];
  return lean;
}

/** Cuts failing large documents down, for one implementation. The steps of a family share what is found. */
export class SizeSearch {
  private readonly found = new Map<string, Promise<CaseResult>>();

  /** A failure of `large`, with the checks of the smallest size that fails with the same effect. */
  async cutDown(large: LargeCase, failure: CaseResult, judge: JudgeAtSize): Promise<CaseResult> {
    if (!this.found.has(failure.id)) this.found.set(failure.id, this.search(large, failure, judge));
    const { verdict, reason, checks, size } = await this.found.get(failure.id)!;
    const { smallestFailing, largestPassing } = size!;
    return {
      ...failure,
      verdict,
      reason,
      checks: checks.map(withoutBulk),
      size: { ...failure.size!, smallestFailing, largestPassing },
    };
  }

  private async search(large: LargeCase, failure: CaseResult, judge: JudgeAtSize): Promise<CaseResult> {
    const { least } = large.family;
    // Where time runs out depends on the machine, and each try would cost the whole time limit.
    const isTimeOut = failure.checks.some(({ violations }) => violations[0]?.code === "timed-out");
    if (least === undefined || isTimeOut) return failure;
    const failsAlike = (result: CaseResult): boolean => isFailure(result) && result.effect === failure.effect;
    let [smallest, high, low] = [failure, large.size, least - 1];
    let largestPassing: number | undefined;
    for (let size = large.previous ?? least; high - low > 1; size = Math.floor((low + high) / 2)) {
      const probe = large.resized(size);
      const result = await judge(probe);
      probe.release();
      if (failsAlike(result) && size === large.previous) return this.cutDown(probe, result, judge);
      if (failsAlike(result)) [smallest, high] = [result, size];
      else low = size;
      if (result.verdict === "pass") largestPassing = size;
    }
    return { ...smallest, size: { ...failure.size!, smallestFailing: high, largestPassing } };
  }
}
