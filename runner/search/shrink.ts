import { looksLikeSystemValue, type Plan, type PlanNode } from "../../dsl/generate/index.js";
import type { Disagreement, Examiner } from "./examiner.js";
import type { Move } from "./simpler-plans.js";
import { bySize } from "./size.js";
import { type Specimen, specimenOf } from "./specimen.js";

export interface Failure {
  readonly specimen: Specimen;
  readonly disagreement: Disagreement;
}

export interface ShrinkRules {
  readonly moves: readonly Move[];
  /** Whether a candidate is worth reading. */
  allows(candidate: Specimen, current: Specimen): boolean;
  /** Whether it failed in the same way. */
  accepts(disagreement: Disagreement): boolean;
}

const MAX_STEPS = 200;
/** Candidates read at once. It is fixed, so the result does not depend on the number of processes. */
const WIDTH = 8;

/** The plan without the twists that changed nothing, which could otherwise wake up in a candidate. */
function effectivePlan({ plan, featuresOf }: Specimen): Plan {
  const trimmed = (node: PlanNode): PlanNode => ({
    ...node,
    twists: Object.fromEntries(Object.entries(node.twists).filter(([twist]) => featuresOf(node).has(twist))),
    children: node.children.map(trimmed),
  });
  return { ...plan, nodes: plan.nodes.map(trimmed) };
}

function keyOf({ bytes }: Specimen): string {
  return Buffer.from(bytes).toString("latin1");
}

/**
 * Takes the smallest candidate that still fails, again and again. Trying the smallest first keeps
 * the failing reads few, and those are the ones that may cost a timeout.
 */
export async function shrink(failure: Failure, examiner: Examiner, rules: ShrinkRules): Promise<Failure> {
  const tried = new Set<string>();
  const width = ["hung", "crashed"].includes(failure.disagreement.kind) ? 1 : WIDTH;

  async function step(current: Specimen): Promise<Failure | undefined> {
    for (const move of rules.moves) {
      const smaller = move(effectivePlan(current))
        .filter(({ nodes }) => nodes.length > 0 && !nodes.some(looksLikeSystemValue))
        .map(specimenOf)
        .filter((candidate) => bySize(candidate, current) < 0 && rules.allows(candidate, current))
        .sort(bySize);
      const byKey = new Map(smaller.map((specimen) => [keyOf(specimen), specimen]));
      const fresh = [...byKey].filter(([key]) => !tried.has(key));
      while (fresh.length > 0) {
        const group = fresh.splice(0, width);
        const answers = await Promise.all(group.map(([, specimen]) => examiner.check(specimen)));
        for (const [index, [key, specimen]] of group.entries()) {
          const disagreement = answers[index];
          if (disagreement && rules.accepts(disagreement)) return { specimen, disagreement };
          tried.add(key);
        }
      }
    }
    return undefined;
  }

  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const next = await step(failure.specimen);
    if (!next) break;
    failure = next;
  }
  return failure;
}
