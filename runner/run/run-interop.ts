import type { Catalog, Limits } from "../../codec/index.js";
import { idSafe } from "../../dsl/index.js";
import { type CaseResult, type Run, summarize } from "../../reports/index.js";
import { runLabels } from "../../reports/internal.js";
import { Trial } from "../evaluate/derived/trial.js";
import { Recipient } from "../evaluate/interop/judge-trip.js";
import { shipmentsOf, writersOf } from "../evaluate/interop/shipments.js";
import { judgeCase } from "../evaluate/judge-case.js";
import {
  Abandoned,
  type Connect,
  type Implementation,
  type WriterOffer,
} from "../implementations/interface/implementation.js";
import type { Case, Suite } from "../suite/cases/case.js";
import type { Entry } from "../suite/derived/derived-case.js";
import { isLarge, largeCases } from "../suite/derived/large-cases.js";
import { ownValuesOf } from "../suite/derived/own-values.js";
import { DERIVED_RULES } from "../suite/rules/derived-rules.js";
import { type CaseSelection, filterOf, inShard, nothingSelected } from "../suite/select-cases.js";
import { UsageError } from "../system/usage-error.js";
import type { RunControls } from "./run-cases.js";
import { pacer, schedule } from "./schedule.js";

export interface InteropOptions extends CaseSelection, Pick<RunControls, "signal" | "onProgress"> {
  /** The largest value to send. The default, 0, sends no large documents. */
  readonly maxSize?: number;
  readonly limits?: Partial<Limits>;
}

/** One writer of one implementation. */
interface Source {
  readonly from: number;
  readonly label: string;
  readonly writer: WriterOffer;
  readonly suffix: string;
}

const RULES = [DERIVED_RULES.write];
const CANNOT_HOLD =
  "the writer's library misreads these values, so a program that uses it does not have them";

function sourcesOf(parties: readonly Implementation[]): Source[] {
  const labels = runLabels(parties.map((implementation) => ({ implementation })));
  return parties.flatMap((party, from) =>
    writersOf(party).map((writer) => {
      const label = labels[from]!;
      return {
        from,
        label,
        writer,
        suffix: ` [interop ${idSafe(label.replace(/[[\]]/g, " "))} ${writer.name}]`,
      };
    }),
  );
}

/** The results for one base case, by reader. */
async function exchange(
  { base, ownValues }: Entry,
  parties: readonly Implementation[],
  sources: readonly Source[],
): Promise<CaseResult[][]> {
  const recipients = parties.map((party) => new Recipient(party));
  const results = parties.map((): CaseResult[] => []);
  const trials = parties.map((party) => new Trial(party, base, ownValues));
  for (const { from, label, writer, suffix } of sources) {
    const trial = trials[from]!;
    const holdsValues =
      (await trial.once("base", () => judgeCase(trial.implementation, base))).verdict === "pass";
    const shipments = holdsValues ? await shipmentsOf(trial, writer) : undefined;
    for (const [to, recipient] of recipients.entries()) {
      if (to === from) continue;
      const { id, file, line } = base;
      const result: CaseResult = {
        id: id + suffix,
        kind: "interop",
        file,
        line,
        verdict: "skip",
        checks: [],
        ionVersion: writer.ionVersion ?? "1.0",
        base: id,
        via: { from: label, writer: writer.name },
        rules: RULES,
      };
      const encoding = writer.encoding === "binary" ? "binary" : "text";
      results[to]!.push(
        shipments ? await recipient.judge(result, shipments, encoding) : { ...result, reason: CANNOT_HOLD },
      );
    }
  }
  if (isLarge(base)) base.release();
  return results;
}

async function withParties(
  connects: readonly Connect[],
  catalog: Catalog,
  work: (parties: Implementation[]) => Promise<void>,
): Promise<Implementation[]> {
  const parties: Implementation[] = [];
  try {
    for (const connect of connects) parties.push(await connect(catalog));
    await work(parties);
  } finally {
    await Promise.all(parties.map(async (party) => party.close?.()));
  }
  return parties;
}

/** Has each implementation read what each writer of the others makes of the suite's values. Gives a run for each reader. */
export async function runInterop(
  suite: Suite,
  connects: readonly Connect[],
  options: InteropOptions,
): Promise<{ runs: Run[]; cases: Case[] }> {
  const { signal = new AbortController().signal, onProgress, maxSize = 0, limits } = options;
  const owned = ownValuesOf(suite.cases);
  if (owned.size === 0) throw new UsageError("the paths hold no valid Ion 1.0 document with a value to send");
  const large = largeCases(maxSize, { catalog: suite.cases[0]!.catalog, limits });
  const cases = [...owned.keys(), ...large.filter(({ family, reach }) => !family.invalid && reach === "all")];
  const isWanted = filterOf(options, []);
  const results = new Map<Case, CaseResult[][]>();
  const started: Implementation[][] = [];
  let entries: Entry[] | undefined;
  let stopped: string | undefined;
  const pace = pacer();

  const work = async (parties: Implementation[], catalog: Catalog): Promise<void> => {
    const sources = sourcesOf(parties);
    if (sources.length === 0) throw new UsageError("none of the implementations has a writer");
    const sourcesFor = ({ id, file }: Case): Source[] =>
      sources.filter(({ suffix }) => isWanted(id + suffix, file));
    const bases = cases.filter((base) => sourcesFor(base).length > 0);
    if (bases.length === 0) throw nothingSelected(options, cases.length * sources.length);
    entries ??= inShard(bases, options.shard).map((base) => ({
      base,
      reportsBase: false,
      derivations: [],
      ownValues: owned.get(base),
    }));
    const total = entries.length;
    const send = async (entry: Entry): Promise<void> => {
      await pace();
      const found = await exchange(entry, parties, sourcesFor(entry.base));
      if (signal.aborted || stopped !== undefined) return;
      results.set(entry.base, found);
      onProgress?.({ name: "interop", done: results.size, total });
    };
    await schedule(
      entries.filter(({ base }) => base.catalog === catalog),
      send,
      signal,
    ).catch((error: unknown) => {
      if (!(error instanceof Abandoned)) throw error;
      stopped = error.message;
    });
  };
  for (const catalog of new Set(cases.map((base) => base.catalog))) {
    if (started.length > 0 && (signal.aborted || stopped !== undefined)) break;
    started.push(await withParties(connects, catalog, (parties) => work(parties, catalog)));
  }

  const runs = started[0]!.map(({ name, version }, reader): Run => {
    const read = entries!.flatMap(({ base }) => results.get(base)?.[reader] ?? []);
    const warnings = started.flatMap((parties) => parties[reader]!.warnings ?? []);
    return {
      implementation: { name, version },
      summary: summarize(read),
      cases: read,
      ...(results.size < entries!.length && { incomplete: true, stopped }),
      ...(warnings.length > 0 && { warnings }),
    };
  });
  return { runs, cases };
}
