import { ION_TYPES } from "../../../codec/index.js";
import { FORMATS } from "../plans/format.js";
import { allNodes, looksLikeSystemValue, type Plan, type PlanNode } from "../plans/plan.js";
import type { Disagreement, Examiner } from "./examiner.js";
import type { Move } from "./simpler-plans.js";
import { patternOf, type Specimen, specimenOf } from "./specimen.js";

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

interface Ranked {
  readonly specimen: Specimen;
  readonly size: readonly number[];
}

function ranked(specimen: Specimen): Ranked {
  const nodes = allNodes(specimen.plan.nodes);
  const total = (count: (node: PlanNode) => number): number =>
    nodes.reduce((sum, node) => sum + count(node), 0);
  const size = [
    FORMATS.indexOf(specimen.plan.format),
    nodes.length,
    // Fewer features come before fewer bytes, so that each one left is needed.
    [...patternOf(specimen)].filter((feature) => feature !== "null").length,
    total((node) => specimen.featuresOf(node).size),
    total((node) =>
      node.content.type === "symbol" ? ION_TYPES.length : ION_TYPES.indexOf(node.content.type),
    ),
    specimen.bytes.length,
  ];
  return { specimen, size };
}

function bySize(left: Ranked, right: Ranked): number {
  const index = left.size.findIndex((measure, at) => measure !== right.size[at]);
  return index >= 0
    ? left.size[index]! - right.size[index]!
    : Buffer.compare(left.specimen.bytes, right.specimen.bytes);
}

/** The plan without the twists that changed nothing, which could otherwise wake up in a candidate. */
export function effectivePlan({ plan, featuresOf }: Pick<Specimen, "plan" | "featuresOf">): Plan {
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
    const bound = ranked(current);
    for (const move of rules.moves) {
      const smaller = move(effectivePlan(current))
        .filter(({ nodes }) => nodes.length > 0 && !nodes.some(looksLikeSystemValue))
        .map((plan) => ranked(specimenOf(plan)))
        .filter((candidate) => bySize(candidate, bound) < 0 && rules.allows(candidate.specimen, current))
        .sort(bySize);
      const byKey = new Map(smaller.map(({ specimen }) => [keyOf(specimen), specimen]));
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
