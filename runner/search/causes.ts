import type { Format } from "../../dsl/generate/index.js";
import type { Disagreement, Examiner } from "./examiner.js";
import { type Failure, shrink } from "./shrink.js";
import { GENERALISATIONS, REDUCTIONS } from "./simpler-plans.js";
import { ORDINARY } from "./simpler-values.js";
import { type Features, isType, matches, patternOf, type Specimen, specimenOf } from "./specimen.js";

/** One fault of an implementation, as far as its answers show, with the smallest document that has it. */
export interface Cause extends Failure {
  readonly formats: Set<Format>;
  /** The numbers of the failing documents that had its features. */
  readonly documents: Set<number>;
}

/** Documents in a format that have these features are taken to fail for this cause. */
interface Sign {
  readonly format: Format;
  readonly pattern: Features;
  readonly cause: Cause;
}

/** After this many, a crash is not provoked again: each may cost a process start. */
const MAX_CRASHES = 20;

function isCostly({ disagreement, documents }: Cause): boolean {
  return disagreement.kind === "hung" || (disagreement.kind === "crashed" && documents.size >= MAX_CRASHES);
}

/** A value may change its type only if something else about it, which it keeps, can be the cause. */
function keepsSubject(candidate: Specimen, current: Specimen): boolean {
  const types = [...candidate.features].filter(isType);
  if (types.every((type) => current.features.has(type))) return true;
  const rest = new Set(
    [...current.features].filter((feature) => !isType(feature) && feature !== "local symbols"),
  );
  return rest.size > 0 && matches(candidate.features, rest);
}

/** The causes found so far, and how to know each again without shrinking. */
export class Causes {
  readonly all: Cause[] = [];
  private readonly signs: Sign[] = [];

  constructor(
    private readonly examiner: Examiner,
    private readonly formats: readonly Format[],
  ) {}

  private signsIn({ plan, features }: Specimen, wanted: (cause: Cause) => boolean): Sign[] {
    return this.signs.filter(
      ({ format, pattern, cause }) => format === plan.format && wanted(cause) && matches(features, pattern),
    );
  }

  get anyCostly(): boolean {
    return this.all.some(isCostly);
  }

  costlySigns(specimen: Specimen): Sign[] {
    return this.signsIn(specimen, isCostly);
  }

  signsOf(specimen: Specimen, kind: Disagreement["kind"]): Sign[] {
    return this.signsIn(specimen, (cause) => cause.disagreement.kind === kind);
  }

  /** Shrinks a failure that no sign explains. Afterwards there is one more sign, and perhaps one more cause. */
  async learn(failure: Failure): Promise<void> {
    const { kind } = failure.disagreement;
    const { format } = failure.specimen.plan;
    // Candidates with a known sign are passed over, lest a new fault shrink into a known one.
    const reduced = await shrink(failure, this.examiner, {
      moves: REDUCTIONS,
      allows: (candidate) => this.signsOf(candidate, kind).length + this.costlySigns(candidate).length === 0,
      accepts: (disagreement) => disagreement.kind === kind,
    });
    const general = await shrink(reduced, this.examiner, {
      moves: [...GENERALISATIONS, ...REDUCTIONS],
      allows: (candidate, current) =>
        this.formats.includes(candidate.plan.format) &&
        keepsSubject(candidate, current) &&
        this.costlySigns(candidate).every(({ cause }) => cause.disagreement.kind === kind),
      accepts: (disagreement) =>
        disagreement.kind === kind && disagreement.symptom === reduced.disagreement.symptom,
    });
    const cause = this.causeOf(general);
    cause.formats.add(format);
    this.signs.push({ format, cause, pattern: await this.patternFor(reduced, general) });
  }

  private causeOf(failure: Failure): Cause {
    const { specimen, disagreement } = failure;
    const known = this.all.find(
      (cause) =>
        cause.disagreement.kind === disagreement.kind &&
        cause.disagreement.symptom === disagreement.symptom &&
        cause.specimen.plan.format === specimen.plan.format &&
        matches(specimen.features, patternOf(cause.specimen)),
    );
    if (known) return known;
    const cause = { ...failure, formats: new Set([specimen.plan.format]), documents: new Set<number>() };
    this.all.push(cause);
    return cause;
  }

  /** What the two smallest forms of a failure share. If `null` fails and so do a few other types, everything will. */
  private async patternFor({ specimen, disagreement }: Failure, general: Failure): Promise<Features> {
    const pattern = patternOf(specimen);
    if (pattern.has("null")) {
      for (const content of [ORDINARY.bool, ORDINARY.string, ORDINARY.list]) {
        const nodes = specimen.plan.nodes.map((node) => ({ ...node, content }));
        const other = await this.examiner.check(specimenOf({ ...specimen.plan, nodes }));
        if (other?.kind !== disagreement.kind) return pattern;
      }
      return new Set();
    }
    const shared = [...pattern].filter(
      (feature) => !isType(feature) || general.specimen.features.has(feature),
    );
    return shared.length > 0 ? new Set(shared) : pattern;
  }
}
