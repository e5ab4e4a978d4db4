import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import type { Implementation } from "../implementations/interface/implementation.js";
import { type Domain, samplePlans, spell, type Spelling } from "../../dsl/generate/index.js";
import { Causes } from "./causes.js";
import { Examiner } from "./examiner.js";
import { type Fault, mergeCauses } from "./merge.js";
import type { Failure } from "./shrink.js";
import { examine, without } from "./specimen.js";

/** Batches start small, so that a common hang is known before many documents have met it. */
const FIRST_BATCH = 4;
const LARGEST_BATCH = 256;
const MAX_HANGS = 60;

export interface Findings {
  readonly faults: readonly Fault[];
  readonly documents: number;
  /** Whether it hung so often that the search was cut short. */
  readonly gaveUp: boolean;
  readonly disagreements: number;
  /** Documents that were run without, or not run for, values like one that hangs or often crashes. */
  readonly spared: number;
}

/** A document, or what is left of it, with its place among the seed's documents. */
interface Trial {
  readonly number: number;
  readonly spelling: Spelling | undefined;
}

interface FailedTrial extends Failure {
  readonly number: number;
}

class Search {
  private readonly examiner: Examiner;
  private readonly causes: Causes;
  private readonly totals = { documents: 0, disagreements: 0, spared: 0 };

  constructor(implementation: Implementation, { formats }: Domain) {
    this.examiner = new Examiner(implementation);
    this.causes = new Causes(this.examiner, formats);
  }

  get gaveUp(): boolean {
    return this.examiner.hangs >= MAX_HANGS && this.causes.all.length > 0;
  }

  get findings(): Findings {
    return { ...this.totals, faults: mergeCauses(this.causes.all), gaveUp: this.gaveUp };
  }

  async run(batch: readonly Spelling[]): Promise<void> {
    const first = this.totals.documents + 1;
    let open = await this.failuresAmong(
      batch.map((spelling, index) => ({ number: first + index, spelling: this.spare(spelling) })),
    );
    this.totals.documents += batch.length;
    this.totals.disagreements += open.length;
    while (open.length > 0) {
      const explained = open.filter((failure) => this.isExplained(failure));
      open = open.filter((failure) => !explained.includes(failure));
      if (explained.length > 0) {
        open.push(...(await this.failuresAmong(explained.map((failure) => this.remainder(failure)))));
      } else if (this.gaveUp) {
        return;
      } else {
        const size = ({ specimen }: Failure): number => specimen.bytes.length;
        await this.causes.learn(
          open.reduce((smallest, failure) => (size(failure) < size(smallest) ? failure : smallest)),
        );
      }
    }
  }

  private async failuresAmong(trials: readonly Trial[]): Promise<FailedTrial[]> {
    const failures = trials.map(async ({ number, spelling }) => {
      const disagreement = spelling && (await this.examiner.check(spelling));
      return disagreement ? [{ number, specimen: examine(spelling), disagreement }] : [];
    });
    return (await Promise.all(failures)).flat();
  }

  private spare(spelling: Spelling): Spelling | undefined {
    if (!this.causes.anyCostly) return spelling;
    const specimen = examine(spelling);
    const patterns = this.causes.costlySigns(specimen).map(({ pattern }) => pattern);
    if (patterns.length > 0) this.totals.spared++;
    return without(specimen, patterns);
  }

  private isExplained({ specimen, disagreement }: Failure): boolean {
    return this.causes.signsOf(specimen, disagreement.kind).length > 0;
  }

  /** The document without the values that explain its failure. If it still fails, there is another cause. */
  private remainder({ number, specimen, disagreement }: FailedTrial): Trial {
    const signs = this.causes.signsOf(specimen, disagreement.kind);
    for (const { cause } of signs) cause.documents.add(number);
    const patterns = [...signs, ...this.causes.costlySigns(specimen)].map(({ pattern }) => pattern);
    return { number, spelling: without(specimen, patterns) };
  }
}

/** Runs a seed's documents, and sorts the disagreements by cause. Only the answers decide the result, not their timing. */
export async function search(
  implementation: Implementation,
  seed: number,
  count: number,
  domain: Domain,
  signal?: AbortSignal,
): Promise<Findings> {
  const state = new Search(implementation, domain);
  const searchAll = async (): Promise<void> => {
    let batch: Spelling[] = [];
    let size = FIRST_BATCH;
    for (const plan of samplePlans(seed, count, domain)) {
      if (batch.push(spell(plan)) < size) continue;
      await state.run(batch);
      [batch, size] = [[], Math.min(size * 2, LARGEST_BATCH)];
      // An implementation in this process never yields, and signals must still be heard.
      await setImmediate();
      if (state.gaveUp || signal?.aborted) return;
    }
    await state.run(batch);
  };
  if (!signal?.aborted) await Promise.race([searchAll(), ...(signal ? [once(signal, "abort")] : [])]);
  return state.findings;
}
