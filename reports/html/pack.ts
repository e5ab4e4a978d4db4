import { filesOf } from "../analysis/causes.js";
import { entryScores } from "../analysis/entry-points.js";
import { faultsOf, type Fault } from "../analysis/faults.js";
import { interopMatrix } from "../analysis/interop.js";
import { profileOf } from "../analysis/profile.js";
import { ruleStandings } from "../analysis/rules.js";
import { isScored, plainCases } from "../analysis/score.js";
import { groupBy, largestFirst } from "../common/group-by.js";
import {
  detailOf,
  isDerived,
  isFailure,
  type CaseDetail,
  type Results,
  type Run,
} from "../format/results.js";
import type { Answer, Packed, PackedFault, PackedRun } from "./packed.js";
import { shownDerivedCases } from "./shown-cases.js";

/** Items in the order that they are first met, each once for its key. */
class Pool<Key, Item> {
  readonly items: Item[] = [];
  readonly indexes = new Map<Key, number>();

  indexOf(key: Key, make: () => Item): number {
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.items.push(make()) - 1));
    return index;
  }
}

function figuresOf({ cases }: Run): Pick<PackedRun, "standings" | "entries" | "unsupported"> {
  const plain = plainCases(cases);
  const inPlain = ruleStandings(plain);
  const skipped = plain.filter(
    (result) =>
      result.verdict === "skip" && result.kind !== "write" && result.ionVersion !== "1.1" && isScored(result),
  );
  return {
    standings: Array.from(plain.length < cases.length ? ruleStandings(cases) : inPlain, ([id, all]) => {
      const standing = inPlain.get(id);
      return standing ? [id, all, standing] : [id, all];
    }),
    entries: entryScores(cases),
    unsupported: largestFirst(groupBy(skipped, ({ reason }) => reason ?? "no reason given"))
      .slice(0, 5)
      .map(([reason, { length }]) => [reason, length]),
  };
}

function packFault(fault: Fault, indexes: ReadonlyMap<string, number>): PackedFault {
  const { example, cases, ...fields } = fault;
  return {
    ...fields,
    example: indexes.get(example.id) as number,
    cases: cases.flatMap(({ id }) => indexes.get(id) ?? []),
    count: cases.length,
    files: filesOf(fault),
    ...(example.blame === "writer" && { writer: example.via?.from ?? "unnamed" }),
  };
}

export function pack(results: Results): Packed {
  const profiles = results.runs.map((run) => {
    const profile = profileOf(results, run);
    const spoilt = run.cases.filter((result) => result.blame === "writer" && isFailure(result));
    return { run, ...profile, faults: [...profile.faults, ...faultsOf(results, spoilt)] };
  });
  const shown = shownDerivedCases(
    results.runs,
    profiles.flatMap(({ faults }) => faults),
    profiles.flatMap(({ families }) => families),
  );
  const cases = new Pool<string, Packed["cases"][number]>();
  const details = new Pool<CaseDetail, CaseDetail>();
  const answers = new Pool<string, Answer>();
  const chosen = results.runs.map((run) => {
    const indexes = new Map<number, number>();
    for (const result of run.cases) {
      if (shown && isDerived(result) && !shown.has(result.id)) continue;
      const { id, kind, file, line, inherited, rules, base, via, ...answer } = result;
      const index = cases.indexOf(id, () => {
        const found = detailOf(results, result);
        const detail = found && details.indexOf(found, () => found);
        return {
          id,
          kind,
          file,
          line,
          ionVersion: answer.ionVersion,
          inherited,
          rules,
          base,
          via,
          size: answer.size,
          detail,
        };
      });
      indexes.set(
        index,
        answers.indexOf(JSON.stringify(answer), () => answer),
      );
    }
    return indexes;
  });
  const runs = profiles.map(({ run, faults, ...profile }, number): PackedRun => ({
    ...{ ...run, cases: undefined },
    ...profile,
    ...figuresOf(run),
    faults: faults.map((fault) => packFault(fault, cases.indexes)),
    answers: cases.items.map((_, index) => chosen[number]?.get(index) ?? -1),
  }));
  const { errata, problems, rules, notices } = results;
  return {
    cases: cases.items,
    details: details.items,
    answers: answers.items,
    runs,
    interop: interopMatrix(results.runs),
    abridged: shown !== undefined,
    ...{ errata, problems, rules, notices },
  };
}
