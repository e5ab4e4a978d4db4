import { groupBy } from "../common/group-by.js";
import { countOf } from "../common/wording.js";
import {
  detailOf,
  isDerived,
  isFailure,
  type CaseResult,
  type Effect,
  type Results,
} from "../format/results.js";
import { groupByCause, sizeOf, type Cause } from "./causes.js";
import { effectOf, severityOf } from "./effects.js";
import { entryPointsOf } from "./entry-points.js";
import { isScored } from "./score.js";
import { sideOf } from "./signature.js";
import { failedChecks } from "./violations.js";

/** Failures with one known or likely cause. The example has the smallest document among those of the worst effect. */
export interface Fault extends Cause {
  effect?: Effect;
  /** Every way into the library that shows it. Empty if only plain cases do. */
  entryPoints: string[];
}

function documentLength(results: Pick<Results, "details">, result: CaseResult): number {
  const [check] = failedChecks(result);
  const document = check?.input ?? detailOf(results, result)?.documents[check?.document ?? 0];
  return document?.length ?? Number.MAX_SAFE_INTEGER;
}

function faultOf(results: Pick<Results, "details">, cases: CaseResult[]): Fault {
  const ranked = cases.map((result) => ({
    result,
    rank: [
      severityOf(effectOf(result)),
      // A plain case is the easier to repeat, and the rule that it names is the one that it was written for.
      Number(isDerived(result)),
      documentLength(results, result),
      result.size?.smallestFailing ?? result.size?.size ?? 0,
    ],
  }));
  const { result: example } = ranked.reduce((best, next) =>
    (next.rank.map((part, index) => part - (best.rank[index] ?? 0)).find(Boolean) ?? 0) < 0 ? next : best,
  );
  return {
    title: example.knownCause ?? example.reason ?? example.verdict,
    example,
    cases,
    effect: effectOf(example),
    entryPoints: cases.some(({ via }) => via) ? entryPointsOf(cases) : [],
  };
}

/** Entry points word one fault differently. Groups of derived cases that fail on just the same documents are one. */
function joinEntryPoints(causes: readonly Cause[]): CaseResult[][] {
  const alike = groupBy(causes, ({ example, cases }) => {
    if (!cases.every(isDerived)) return Symbol();
    const documents = new Set(cases.map(({ base, id }) => base ?? id));
    const manners = ["chunks", "walk", "cut", "equality"] as const;
    const needed = manners.filter((manner) => cases.every(({ via }) => via?.[manner]));
    return JSON.stringify([sideOf(example), needed, [...documents].sort()]);
  });
  return Array.from(alike.values(), (members) => members.flatMap(({ cases }) => cases));
}

/** A tree is printed by the library's writer. Where both fail on one document in the same words, the fault is one. */
function joinTreesToWriters(groups: CaseResult[][]): CaseResult[][] {
  const keyOf = ({ base, reason }: CaseResult): string => `${base}\0${reason}`;
  const writers = new Map<string, CaseResult[]>();
  for (const group of groups)
    for (const result of group)
      if (result.base !== undefined && sideOf(result) === "writing") writers.set(keyOf(result), group);
  const joined = groupBy(groups, (group) => {
    const homes = new Set(
      group.map((result) => (result.kind === "edit" ? writers.get(keyOf(result)) : group)),
    );
    return (homes.size === 1 && [...homes][0]) || group;
  });
  return Array.from(joined.values(), (members) => members.flat());
}

/** Groups failures by their known cause, or else by how they look: the worst effect first, then the commonest. */
export function faultsOf(results: Pick<Results, "details">, failures: readonly CaseResult[]): Fault[] {
  const groups = [...groupBy(failures, ({ knownCause }) => knownCause)].flatMap(([cause, members]) =>
    cause === undefined
      ? [...groupBy(members, effectOf).values()].flatMap((alike) =>
          joinTreesToWriters(joinEntryPoints(groupByCause(alike))),
        )
      : [members],
  );
  return groups
    .map((cases) => faultOf(results, cases))
    .sort(
      (left, right) =>
        severityOf(left.effect) - severityOf(right.effect) || right.cases.length - left.cases.length,
    );
}

/** The failures that describe an implementation: baselined ones too, but none that is unscored or another's fault. */
export function ownFailures(cases: readonly CaseResult[]): CaseResult[] {
  return cases.filter((result) => isFailure(result) && isScored(result));
}

/** A known cause is the title of every case, whatever their wording. */
export function sizeOfFault(fault: Fault): string {
  return fault.example.knownCause === undefined ? sizeOf(fault) : countOf(fault.cases.length, "case");
}
