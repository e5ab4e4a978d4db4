import type { CaseDetail } from "../../../reports/index.js";
import type { LargeCase } from "../../suite/derived/large-cases.js";

/** It has the recipe, and no document: `show --out` makes that again. */
export function largeCaseDetail({ family, size }: LargeCase): CaseDetail {
  return {
    names: [],
    source: family.recipe(size),
    expectation: family.invalid
      ? "Reading every value, at every depth, fails."
      : "It reads as the values that it was built from.",
    documents: [],
  };
}
