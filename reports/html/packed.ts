import { detailOf, type CaseDetail, type CaseResult, type Results, type Run } from "../format/results.js";

/** What a case is, whichever implementation ran it. */
export type Identity = Pick<CaseResult, "id" | "kind" | "file" | "line" | "ionVersion">;
/** What one implementation made of a case. */
export type Answer = Omit<CaseResult, keyof Identity>;

export interface PackedRun extends Omit<Run, "cases"> {
  /** For each case, an index into the shared answers, or -1 if this run lacks the case. */
  answers: number[];
}

/** Results with each case and each distinct answer stored once, since most runs mostly agree. */
export interface Packed extends Pick<Results, "errata" | "problems"> {
  cases: (Identity & { detail?: CaseDetail })[];
  answers: Answer[];
  runs: PackedRun[];
}

export function pack(results: Results): Packed {
  const cases: Packed["cases"] = [];
  const answers: Answer[] = [];
  const caseIndexes = new Map<string, number>();
  const answerIndexes = new Map<string, number>();
  const sparse = results.runs.map(({ cases: members, ...run }) => {
    const chosen = new Map<number, number>();
    for (const { id, kind, file, line, ionVersion, ...answer } of members) {
      if (!caseIndexes.has(id)) {
        caseIndexes.set(
          id,
          cases.push({ id, kind, file, line, ionVersion, detail: detailOf(results, id) }) - 1,
        );
      }
      const key = JSON.stringify(answer);
      if (!answerIndexes.has(key)) answerIndexes.set(key, answers.push(answer) - 1);
      chosen.set(caseIndexes.get(id) as number, answerIndexes.get(key) as number);
    }
    return { run, chosen };
  });
  const runs = sparse.map(({ run, chosen }) => ({
    ...run,
    answers: cases.map((_, index) => chosen.get(index) ?? -1),
  }));
  return { cases, answers, runs, errata: results.errata, problems: results.problems };
}
