import { ION_TYPES } from "../../codec/index.js";
import { allNodes, type Plan, type PlanNode, spell, type Spelling } from "../../dsl/generate/index.js";
import { traitsOf } from "./traits.js";

/** Names of traits and twists. A document matches a pattern when it has all of them. */
export type Features = ReadonlySet<string>;

/** A spelled plan, and what is in it. */
export interface Specimen extends Spelling {
  readonly features: Features;
  /** The features that come from how it is written, not from its values. */
  readonly spellings: Features;
}

export function isType(feature: string): boolean {
  return (ION_TYPES as readonly string[]).includes(feature);
}

function ownFeatures(spelling: Spelling, node: PlanNode, parent: PlanNode | undefined): string[] {
  const later = parent === undefined && spelling.plan.nodes[0] !== node;
  return [
    ...traitsOf(node, parent?.content.type === "struct"),
    ...spelling.featuresOf(node),
    ...(later ? ["second value"] : []),
  ];
}

export function examine(spelling: Spelling): Specimen {
  const features = new Set<string>();
  const visit = (node: PlanNode, parent?: PlanNode): void => {
    for (const feature of ownFeatures(spelling, node, parent)) features.add(feature);
    for (const child of node.children) visit(child, node);
  };
  for (const node of spelling.plan.nodes) visit(node);
  const spellings = new Set(allNodes(spelling.plan.nodes).flatMap((node) => [...spelling.featuresOf(node)]));
  return { ...spelling, features, spellings };
}

export function specimenOf(plan: Plan): Specimen {
  return examine(spell(plan));
}

export function matches(features: Features, pattern: Features): boolean {
  for (const feature of pattern) if (!features.has(feature)) return false;
  return true;
}

/** The features of a shrunk document that say why it fails. A plain `null` beside others is only filler. */
export function patternOf({ features }: Specimen): Features {
  return new Set([...features].filter((feature) => feature !== "null" || features.size === 1));
}

/** Deletes the innermost values that complete a pattern. */
function pruned(specimen: Specimen, patterns: readonly Features[]): PlanNode[] {
  const isClean = (features: Features): boolean => !patterns.some((pattern) => matches(features, pattern));
  const keep = (nodes: readonly PlanNode[], parent: PlanNode | undefined, found: Set<string>): PlanNode[] =>
    nodes.flatMap((node) => {
      const features = new Set(ownFeatures(specimen, node, parent));
      const children = keep(node.children, node, features);
      if (!isClean(new Set([...found, ...features]))) return [];
      for (const feature of features) found.add(feature);
      return [{ ...node, children }];
    });
  return keep(specimen.plan.nodes, undefined, new Set());
}

/** What is left of a document when it matches none of the patterns, if anything is. */
export function without(specimen: Specimen, patterns: readonly Features[]): Specimen | undefined {
  // Deleting a value can give a feature, such as the symbol table, to another.
  while (patterns.some((pattern) => matches(specimen.features, pattern))) {
    const nodes = pruned(specimen, patterns);
    if (nodes.length === 0) return undefined;
    specimen = specimenOf({ ...specimen.plan, nodes });
  }
  return specimen;
}
