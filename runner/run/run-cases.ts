import type { Catalog } from "../../codec/index.js";
import { type CaseResult, type Run, summarize, type Warning } from "../../reports/index.js";
import { EntryJudge } from "../evaluate/derived/judge-entry.js";
import { skipUnbuilt } from "../evaluate/judge-case.js";
import {
  Abandoned,
  type Capabilities,
  type Connect,
  type Implementation,
} from "../implementations/interface/implementation.js";
import type { Agenda } from "../suite/agenda.js";
import type { Entry } from "../suite/derived/derived-case.js";
import { expectsValues, specimensOf } from "../suite/derived/own-values.js";
import { pacer, schedule } from "./schedule.js";

export interface RunControls {
  /** Stops the run, which then holds the results so far and is marked incomplete. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { name: string; done: number; total: number }) => void;
  /** Ends the run at the first result for which this holds. */
  readonly stopAt?: (result: CaseResult) => boolean;
  /** Leaves out the checks of a case that is skipped for its version, whose documents then need no building. */
  readonly isBrief?: boolean;
}

function offersOf({ readers = [], writers = [], trees = [] }: Capabilities): Run["deepOffers"] {
  const names = (offers: readonly { name: string }[]): string[] => offers.map(({ name }) => name);
  return { readers: names(readers), writers: names(writers), trees: names(trees) };
}

/** One implementation's way through an agenda. */
class Progress {
  private readonly results = new Map<Entry, CaseResult[]>();
  private readonly warnings = new Map<string, Warning>();
  private readonly ending = new AbortController();
  private readonly run: Partial<Run> = {};
  private entries: readonly Entry[] | undefined;
  private done = 0;
  private total = Infinity;

  constructor(
    private readonly agenda: Agenda,
    private readonly controls: RunControls,
  ) {}

  get isOver(): boolean {
    return this.ending.signal.aborted;
  }

  readonly end = (): void => this.ending.abort();

  needs(catalog: Catalog): boolean {
    return this.entries?.some(({ base }) => base.catalog === catalog) ?? true;
  }

  async judgeWith(implementation: Implementation, catalog: Catalog): Promise<void> {
    const { name, version, capabilities } = implementation;
    this.run.implementation = { name, version };
    if (!this.agenda.isDeep) this.run.deepOffers = offersOf(capabilities);
    const entries = (this.entries ??= this.agenda.entriesFor(capabilities));
    this.total = entries.reduce(
      (sum, { reportsBase, derivations }) => sum + Number(reportsBase) + derivations.length,
      0,
    );
    const judge = new EntryJudge(implementation);
    const pace = pacer();
    const work = async (entry: Entry): Promise<void> => {
      await pace();
      if (this.isOver) return;
      const skip = this.controls.isBrief ? skipUnbuilt(implementation, entry.base) : undefined;
      if (skip) return this.record(entry, skip, name);
      for await (const result of judge.judge(entry)) {
        // After an interruption, the calls in flight fail for no fault of the library.
        if (this.isOver) return;
        this.record(entry, result, name);
        await pace();
      }
      // A write case comes next, if the documents have one. After that they are needed only for their bytes.
      const { kind, subject } = entry.base;
      if (kind === "write" || (kind !== "size" && !expectsValues(subject)))
        for (const specimen of specimensOf(subject)) specimen.forget();
    };
    try {
      await schedule(
        entries.filter(({ base }) => base.catalog === catalog),
        work,
        this.ending.signal,
      );
    } catch (error) {
      this.end();
      if (!(error instanceof Abandoned)) throw error;
      this.run.stopped = error.message;
    }
  }

  /** An implementation that is started for each of several catalogs says the same each time. */
  warn(warnings: readonly Warning[] = []): void {
    for (const warning of warnings) this.warnings.set(warning.message, warning);
  }

  toRun(): Run {
    const cases = (this.entries ?? []).flatMap((entry) => this.results.get(entry) ?? []);
    const { implementation = { name: "unknown", version: "" }, failedFast, ...rest } = this.run;
    const isShort = this.agenda.cases.length > 0 && this.done < this.total;
    return {
      implementation,
      summary: summarize(cases),
      cases,
      ...rest,
      ...(isShort && (failedFast ? { failedFast } : { incomplete: true })),
      ...(this.agenda.isDeep && { deep: true }),
      ...(this.warnings.size > 0 && { warnings: [...this.warnings.values()] }),
    };
  }

  private record(entry: Entry, result: CaseResult, name: string): void {
    if (this.results.get(entry)?.push(result) === undefined) this.results.set(entry, [result]);
    this.done++;
    this.controls.onProgress?.({ name, done: this.done, total: this.total });
    if (!this.controls.stopAt?.(result)) return;
    this.run.failedFast = true;
    this.end();
  }
}

/** Runs an agenda on one implementation, started once for each catalog. Results keep the order of the cases. */
export async function runCases(agenda: Agenda, connect: Connect, controls: RunControls = {}): Promise<Run> {
  const { signal } = controls;
  const progress = new Progress(agenda, controls);
  signal?.addEventListener("abort", progress.end);
  try {
    for (const catalog of new Set(agenda.cases.map((testCase) => testCase.catalog))) {
      if (signal?.aborted || progress.isOver) break;
      if (!progress.needs(catalog)) continue;
      const implementation = await connect(catalog);
      try {
        await progress.judgeWith(implementation, catalog);
      } finally {
        await implementation.close?.();
      }
      progress.warn(implementation.warnings);
    }
  } finally {
    signal?.removeEventListener("abort", progress.end);
  }
  return progress.toRun();
}
