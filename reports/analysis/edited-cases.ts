import { groupBy } from "../common/group-by.js";
import { isFailure, type CaseResult } from "../format/results.js";

interface Added {
  id: string;
  after?: CaseResult;
  replaces?: CaseResult;
}

/** An ID ends in a digest of the case's clauses, and perhaps a suffix. An edit changes only the digest. */
function nameOf({ id }: { id: string }): string {
  return id.replace(/ @[\da-f]{8,}(?!.* @[\da-f]{8})/s, "");
}

/** Gives each added case the removed one of its name, if there is one. Branches of one test may share a name. */
export function linkEdits(added: readonly Added[], removed: Iterable<CaseResult>): void {
  const candidates = groupBy(removed, nameOf);
  if (candidates.size === 0) return;
  const fails = (result: CaseResult | undefined): boolean => result !== undefined && isFailure(result);
  for (const [name, changes] of groupBy(added, nameOf)) {
    // Failures meet failures first, so that only a surplus of them counts as new.
    const olds = (candidates.get(name) ?? []).sort(
      (left, right) => Number(fails(right)) - Number(fails(left)),
    );
    changes.sort((left, right) => Number(fails(right.after)) - Number(fails(left.after)));
    changes.forEach((change, index) => {
      if (olds[index]) change.replaces = olds[index];
    });
  }
}
