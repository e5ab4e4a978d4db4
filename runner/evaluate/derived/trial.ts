import type { Value } from "../../../codec/index.js";
import { type CheckResult, isFailure } from "../../../reports/index.js";
import type {
  Answer,
  Awaitable,
  Implementation,
  ReaderOffer,
  ReadPlan,
  Unsupported,
} from "../../implementations/interface/implementation.js";
import type { Case } from "../../suite/cases/case.js";
import type { Specimen } from "../../suite/cases/specimen.js";
import { narrowed } from "../../suite/derived/derived-case.js";
import { isLarge } from "../../suite/derived/large-cases.js";
import { specimensOf } from "../../suite/derived/own-values.js";
import { Declined, type Finding, passed, skipped } from "../findings.js";

/** One base case before one implementation. It keeps what several derived cases would each work out. */
export class Trial {
  readonly specimens: readonly Specimen[];
  readonly isLarge: boolean;
  private readonly known = new Map<string, unknown>();

  constructor(
    readonly implementation: Implementation,
    readonly base: Case,
    private readonly ownValues: readonly Value[] = [],
  ) {
    this.specimens = specimensOf(base.subject);
    this.isLarge = isLarge(base);
  }

  /** The values for writers, trees and equality. */
  get values(): readonly Value[] {
    return this.isLarge ? this.specimens[0]!.reading().values : this.ownValues;
  }

  once<Result>(key: string, compute: () => Result): Result {
    if (!this.known.has(key)) this.known.set(key, compute());
    return this.known.get(key) as Result;
  }

  /** The implementation as it would be if this were its only way to read. */
  through(reader: ReaderOffer, plan?: Omit<ReadPlan, "reader">): Implementation {
    const { implementation } = this;
    const { name, version, capabilities } = implementation;
    return {
      name,
      version,
      capabilities: this.once(`capabilities ${reader.name}`, () => narrowed(capabilities, reader)),
      read: (document) => accepted(implementation.readVia!(document, { reader: reader.name, ...plan })),
    };
  }
}

/** Turns `unsupported` into a `Declined`, which ends the check wherever in it the request was made. */
export async function accepted<Result>(
  pending: Awaitable<Answer<Result> | Unsupported>,
): Promise<Answer<Result>> {
  const answer = await pending;
  if (answer?.status === "unsupported") throw new Declined(String(answer.message));
  return answer;
}

export async function orSkipped(checking: Promise<Finding>): Promise<Finding> {
  try {
    return await checking;
  } catch (error) {
    if (error instanceof Declined) return skipped(`unsupported: ${error.message}`);
    throw error;
  }
}

/** The first failure among several attempts. Without one, a pass if any passed. */
export async function firstFailure<Item>(
  items: Iterable<Item>,
  attempt: (item: Item) => Promise<Finding>,
  ifNone: string,
): Promise<Finding> {
  let best: Finding | undefined;
  for (const item of items) {
    const finding = await orSkipped(attempt(item));
    if (isFailure(finding)) return finding;
    if (best === undefined || finding.verdict === "pass") best = finding;
  }
  return best?.verdict === "pass" ? passed() : (best ?? skipped(ifNone));
}

/** Adds to a failure how to bring it about. The details are worked out only then. */
export function explained(finding: Finding, details: () => Partial<CheckResult>): Finding {
  return isFailure(finding) ? { ...finding, ...details() } : finding;
}
