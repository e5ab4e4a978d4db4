import { setImmediate as nextTurn } from "node:timers/promises";
import { type CaseResult, type Run, summarize } from "../../reports/index.js";
import { judgeCase } from "../evaluate/judge-case.js";
import type { Connect, Implementation } from "../implementations/interface/implementation.js";
import { REFERENCE_NAME } from "../implementations/reference/reference.js";
import { type Case, isUnsettled } from "../suite/cases/case.js";

export interface RunControls {
  /** Stops the run, which then holds the results so far and is marked incomplete. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { name: string; done: number; total: number }) => void;
}

/** Enough to keep the pipelines of several processes full. */
const CASES_IN_FLIGHT = 128;
/** An implementation in this process never waits, so without a pause Ctrl-C would go unheard. */
const MILLISECONDS_PER_TURN = 100;

/** Our reading of an unsettled point binds only our own codec. */
export async function scoredVerdict(implementation: Implementation, testCase: Case): Promise<CaseResult> {
  const result = await judgeCase(implementation, testCase);
  return isUnsettled(testCase) && implementation.name !== REFERENCE_NAME
    ? { ...result, unscored: true }
    : result;
}

async function judgeAll(
  implementation: Implementation,
  cases: readonly Case[],
  record: (testCase: Case, result: CaseResult) => void,
  signal?: AbortSignal,
): Promise<void> {
  let next = 0;
  let turnEnd = performance.now() + MILLISECONDS_PER_TURN;
  const work = async (): Promise<void> => {
    while (next < cases.length && !signal?.aborted) {
      const testCase = cases[next++]!;
      const result = await scoredVerdict(implementation, testCase);
      // After an interruption, the calls in flight fail for no fault of the library.
      if (!signal?.aborted) record(testCase, result);
      if (performance.now() < turnEnd) continue;
      await nextTurn();
      turnEnd = performance.now() + MILLISECONDS_PER_TURN;
    }
  };
  let stopWaiting = (): void => {};
  const interruption = new Promise<void>((resolve) => (stopWaiting = resolve));
  signal?.addEventListener("abort", stopWaiting);
  try {
    await Promise.race([
      Promise.all(Array.from({ length: Math.min(CASES_IN_FLIGHT, cases.length) }, work)),
      interruption,
    ]);
  } finally {
    next = cases.length;
    signal?.removeEventListener("abort", stopWaiting);
  }
}

/** Runs cases on one implementation, started once for each catalog. Results keep the order of the cases. */
export async function runCases(
  cases: readonly Case[],
  connect: Connect,
  { signal, onProgress }: RunControls = {},
): Promise<Run> {
  const results = new Map<Case, CaseResult>();
  let identity = { name: "unknown", version: "" };
  for (const catalog of new Set(cases.map((testCase) => testCase.catalog))) {
    if (signal?.aborted) break;
    const implementation = await connect(catalog);
    const { name, version } = implementation;
    identity = { name, version };
    const record = (testCase: Case, result: CaseResult): void => {
      results.set(testCase, result);
      onProgress?.({ name, done: results.size, total: cases.length });
    };
    try {
      await judgeAll(
        implementation,
        cases.filter((testCase) => testCase.catalog === catalog),
        record,
        signal,
      );
    } finally {
      await implementation.close?.();
    }
  }
  const ordered = cases.map((testCase) => results.get(testCase)).filter((result) => result !== undefined);
  return {
    implementation: identity,
    summary: summarize(ordered),
    cases: ordered,
    ...(ordered.length < cases.length && { incomplete: true }),
  };
}
