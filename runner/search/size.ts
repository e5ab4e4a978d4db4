import { ION_TYPES, textOf } from "../../codec/index.js";
import { allNodes, FORMATS, type PlanNode } from "../../dsl/generate/index.js";
import { patternOf, type Specimen } from "./specimen.js";

const measured = new WeakMap<Specimen, readonly number[]>();

/** Of two documents of one length, the one with more `a` shows better which characters matter. */
function oddCharacters({ name = "", annotations, content }: PlanNode): number {
  const own =
    content.value instanceof Uint8Array ? Buffer.from(content.value).toString("latin1") : textOf(content);
  return [name, ...annotations, own].join("").replaceAll("a", "").length;
}

/** What makes a document simple, the weightiest first. */
function measures(specimen: Specimen): readonly number[] {
  const known = measured.get(specimen);
  if (known) return known;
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
    total(oddCharacters),
  ];
  measured.set(specimen, size);
  return size;
}

/** A total order on documents, so that shrinking ends. */
export function bySize(left: Specimen, right: Specimen): number {
  const [ours, theirs] = [measures(left), measures(right)];
  const index = ours.findIndex((measure, at) => measure !== theirs[at]);
  return index >= 0 ? ours[index]! - theirs[index]! : Buffer.compare(left.bytes, right.bytes);
}
