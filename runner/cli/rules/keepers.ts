import { isFailure, type Results } from "../../../reports/index.js";
import { type RuleStanding, ruleStandings, ruleVerdict, runLabels } from "../../../reports/internal.js";

/** How one run did on one rule. */
export interface Keeper extends RuleStanding {
  readonly implementation: string;
  /** `differs` is a failure of unscored cases alone: the library reads an open point otherwise. */
  readonly verdict: "kept" | "broken" | "untested" | "differs";
  /** The IDs of the failing cases that have this as their first rule. */
  readonly failing: readonly string[];
}

export interface RunStandings {
  readonly label: string;
  readonly standings: ReadonlyMap<string, RuleStanding>;
  keeperOf(ruleId: string, isOpen: boolean): Keeper;
}

export function standingsOf({ runs }: Results): RunStandings[] {
  const labels = runLabels(runs);
  return runs.map(({ cases }, at) => {
    const label = labels[at]!;
    const standings = ruleStandings(cases);
    // An optional or unsettled rule has only unscored cases, which still show how the library reads it.
    const unscored = cases.filter((result) => result.unscored);
    const open = ruleStandings(unscored.map((result) => ({ ...result, unscored: false })));
    const failures = cases.filter(isFailure);
    return {
      label,
      standings,
      keeperOf(ruleId, isOpen) {
        const standing = (isOpen && open.get(ruleId)) || standings.get(ruleId);
        const verdict = ruleVerdict(standing);
        const failing = failures.filter(
          (result) => result.rules?.[0] === ruleId && (isOpen || !result.unscored),
        );
        return {
          implementation: label,
          verdict: isOpen && verdict === "broken" && open.has(ruleId) ? "differs" : verdict,
          ...(standing ?? { pass: 0, fail: 0, skip: 0 }),
          failing: failing.map(({ id }) => id),
        };
      },
    };
  });
}
