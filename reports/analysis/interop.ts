import { groupBy } from "../common/group-by.js";
import { formatCount } from "../common/wording.js";
import { isFailure, type CaseResult, type Run } from "../format/results.js";

/** What became of one writer's documents in one reader. */
export interface Trip {
  pass: number;
  /** Failures by whose fault they are. */
  writer: number;
  reader: number;
  skip: number;
}

export interface InteropRow {
  from: string;
  writer: string;
  /** One for each run; null where it read nothing of this writer's. */
  trips: (Trip | null)[];
}

function tripOf(cases: readonly CaseResult[]): Trip {
  const trip = { pass: 0, writer: 0, reader: 0, skip: 0 };
  for (const result of cases) {
    if (result.unscored || result.verdict === "erratum") continue;
    if (isFailure(result)) trip[result.blame ?? "reader"]++;
    else trip[result.verdict === "pass" ? "pass" : "skip"]++;
  }
  return trip;
}

/** Writers against readers. Empty unless some run has cases of kind `interop`. */
export function interopMatrix(runs: readonly Run[]): InteropRow[] {
  const rows = new Map<string, InteropRow>();
  runs.forEach(({ cases }, index) => {
    const read = cases.filter(({ kind }) => kind === "interop");
    for (const [key, members] of groupBy(read, ({ via }) => `${via?.from}\0${via?.writer}`)) {
      const { from = "unnamed", writer = "plain" } = members[0]?.via ?? {};
      const row = rows.get(key) ?? { from, writer, trips: runs.map(() => null) };
      row.trips[index] = tripOf(members);
      rows.set(key, row);
    }
  });
  return [...rows].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, row]) => row);
}

/** The indexes of the runs that read another's bytes. */
export function readersIn(rows: readonly InteropRow[]): number[] {
  return [...(rows[0]?.trips.keys() ?? [])].filter((index) => rows.some(({ trips }) => trips[index]));
}

/** `all 512`, or `3 W + 1 R of 512`: the failures by whose fault they are. */
export function describeTrip({ pass, writer, reader }: Trip): string {
  const total = pass + writer + reader;
  if (total === pass) return total === 0 ? "not judged" : `all ${formatCount(total)}`;
  const faults = [writer > 0 && `${formatCount(writer)} W`, reader > 0 && `${formatCount(reader)} R`];
  return `${faults.filter(Boolean).join(" + ")} of ${formatCount(total)}`;
}

export const INTEROP_RULE =
  "A row is a writer, and a column a reader. W counts documents lost by the writer's fault, and R by the reader's, " +
  "as the reference reads the bytes. A writer's fault never counts against a reader.";

/** The failures that are a writer's fault, each once however many readers met it, with the run that first did. */
export function writersFailures(
  runs: readonly Run[],
  wanted: (result: CaseResult) => boolean = isFailure,
): Map<CaseResult, Run> {
  const seen = new Set<string>();
  const failures = new Map<CaseResult, Run>();
  for (const run of runs) {
    for (const result of run.cases) {
      if (result.blame !== "writer" || !wanted(result) || seen.has(result.id)) continue;
      seen.add(result.id);
      failures.set(result, run);
    }
  }
  return failures;
}
