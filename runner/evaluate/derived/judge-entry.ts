import { type CaseResult, isFailure } from "../../../reports/index.js";
import type { Implementation } from "../../implementations/interface/implementation.js";
import type { Case } from "../../suite/cases/case.js";
import type { Derivation, Entry } from "../../suite/derived/derived-case.js";
import { isLarge, sizeRecordOf } from "../../suite/derived/large-cases.js";
import { judgeCase } from "../judge-case.js";
import { judgeDerived, unjudged } from "./judge-derived.js";
import { type JudgeAtSize, SizeSearch } from "./smallest-size.js";
import { Trial } from "./trial.js";

const BASE_FAILS = "its base case fails, and one fault is not counted again for each entry point";

/** Judges cases together with those derived from them, on one implementation. */
export class EntryJudge {
  private readonly sizes = new SizeSearch();

  constructor(private readonly implementation: Implementation) {}

  /** Gives each result as it is reached, the base's first. */
  async *judge({ base, reportsBase, derivations, ownValues }: Entry): AsyncGenerator<CaseResult> {
    try {
      const result = await this.judgeBase(base);
      if (reportsBase) yield await this.smallest(base, result, (large) => this.judgeBase(large));
      if (derivations.length === 0) return;
      const trial = new Trial(this.implementation, base, ownValues);
      for (const derivation of derivations) {
        if (result.verdict !== "pass")
          yield { ...unjudged(result, derivation), reason: isFailure(result) ? BASE_FAILS : result.reason };
        else
          yield await this.smallest(
            base,
            await judgeDerived(trial, result, derivation),
            this.atOtherSizes(derivation),
          );
      }
    } finally {
      if (isLarge(base)) base.release();
    }
  }

  private async judgeBase(base: Case): Promise<CaseResult> {
    const result = await judgeCase(this.implementation, base);
    return isLarge(base) ? { ...result, size: sizeRecordOf(base) } : result;
  }

  private atOtherSizes(derivation: Derivation): JudgeAtSize {
    return async (large) => {
      const result = await this.judgeBase(large);
      return result.verdict === "pass"
        ? judgeDerived(new Trial(this.implementation, large), result, derivation)
        : unjudged(result, derivation);
    };
  }

  private smallest(base: Case, result: CaseResult, judge: JudgeAtSize): CaseResult | Promise<CaseResult> {
    return isLarge(base) && isFailure(result) ? this.sizes.cutDown(base, result, judge) : result;
  }
}
