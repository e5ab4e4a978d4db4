import { ion, isContainerType, type Value } from "../../codec/index.js";
import {
  allNodes,
  FORMATS,
  type Plan,
  type PlanNode,
  tokenOf,
  type Twist,
  type Twists,
  VARIANTS,
} from "../../dsl/generate/index.js";
import { ORDINARY, otherTypes, simplerNames, simplerValues, withoutRuns } from "./simpler-values.js";

/** Proposes plans that may be smaller. */
export type Move = (plan: Plan) => Plan[];

/** Twists that do part of what another does. */
const MILDER: Partial<Record<Twist, Twist>> = {
  "split long string": "long string",
  "padded length": "length field",
  "line comment": "block comment",
  "block comment": "whitespace",
  "trailing NOP": "NOP",
  "8-digit escape": "4-digit escape",
  "4-digit escape": "2-digit escape",
  "appended symbols": "new symbol table",
  "unused symbols": "new symbol table",
  "gap in the table": "new symbol table",
  "missing import": "new symbol table",
  "ignored table field": "new symbol table",
  "second table annotation": "new symbol table",
  "symbol declared twice": "new symbol table",
};

const EVERY_VARIANT = Array.from({ length: VARIANTS }, (_, variant) => variant);
/** Each picks other places for a twist. Among this many, one usually has just the place that matters. */
const SOME_PLACES = Array.from({ length: 24 }, (_, index) => index + 1);

/** Every way to replace one node, at any depth, by one of its variants. */
function eachNode(variants: (node: PlanNode, parent?: PlanNode) => PlanNode[]): Move {
  const edits = (nodes: readonly PlanNode[], parent?: PlanNode): PlanNode[][] =>
    nodes.flatMap((node, index) => {
      const inner = edits(node.children, node).map((children) => ({ ...node, children }));
      return [...variants(node, parent), ...inner].map((variant) => nodes.with(index, variant));
    });
  return (plan) => edits(plan.nodes).map((nodes) => ({ ...plan, nodes }));
}

function bare(node: PlanNode): PlanNode {
  return { ...node, twists: {}, children: node.children.map(bare) };
}

/** One value alone, with or without what it holds. */
const isolate: Move = (plan) =>
  allNodes(plan.nodes)
    .flatMap((node) => [node, { ...node, annotations: [], children: [] }])
    .flatMap((node) => [node, bare(node)])
    .map((node) => ({ ...plan, nodes: [node] }));

const deleteValues: Move = (plan) => [
  ...withoutRuns(plan.nodes).map((nodes) => ({ ...plan, nodes })),
  ...eachNode((node) => [
    ...withoutRuns(node.children).map((children) => ({ ...node, children })),
    ...withoutRuns(node.annotations).map((annotations) => ({ ...node, annotations })),
    ...node.children.map((child) => ({
      ...child,
      name: node.name,
      twists: { ...node.twists, ...child.twists },
    })),
    { ...node, content: ion.null(), children: [] },
  ])(plan),
];

function simplerTwists(twists: Twists): Twists[] {
  const entries = Object.entries(twists) as [Twist, number][];
  return entries.flatMap(([twist, number]) => {
    const others = Object.fromEntries(entries.filter(([other]) => other !== twist));
    const variant = number % VARIANTS;
    const numbers = [...EVERY_VARIANT, ...SOME_PLACES.map((places) => variant + places * VARIANTS)];
    const milder = MILDER[twist];
    return [
      {},
      others,
      { [twist]: number },
      ...(milder ? [{ ...others, [milder]: 0 }] : []),
      ...numbers.map((simpler) => ({ ...twists, [twist]: simpler })),
    ];
  });
}

const plainerSpelling = eachNode((node) => [
  bare(node),
  ...simplerTwists(node.twists).map((twists) => ({ ...node, twists })),
]);

/** A field name or annotation as a symbol value. */
const namesAsValues: Move = (plan) =>
  allNodes(plan.nodes).flatMap((node) =>
    [node.name, ...node.annotations].map((name) => ({
      ...plan,
      nodes: [{ ...node, annotations: [], children: [], content: ion.symbol(tokenOf(name)) }],
    })),
  );

const plainerValues = eachNode((node, parent) => [
  ...simplerValues(node.content).map((content) => ({ ...node, content })),
  ...(parent?.content.type === "struct" ? simplerNames(node.name) : []).map((name) => ({ ...node, name })),
  ...node.annotations.flatMap((annotation, index) =>
    simplerNames(annotation).map((simpler) => ({
      ...node,
      annotations: node.annotations.with(index, simpler),
    })),
  ),
  // A repeated name has to change everywhere at once.
  { ...node, children: node.children.map((child) => ({ ...child, name: "a" })) },
]);

/** Where a twist falls, and how much padding is too much, depend on the value, so the two must change together. */
const plainerBoth = eachNode((node) =>
  (Object.entries(node.twists) as [Twist, number][]).flatMap(([twist, number]) => {
    const variant = (content: Value, simpler: number): PlanNode => ({
      ...node,
      content,
      twists: { ...node.twists, [twist]: simpler },
    });
    return [
      ...simplerValues(node.content).map((content) => variant(content, number % VARIANTS)),
      ...EVERY_VARIANT.map((simpler) => variant(ORDINARY[node.content.type], simpler)),
    ];
  }),
);

/** The moves that keep the format and the types, those that gain most first. */
export const REDUCTIONS: readonly Move[] = [
  isolate,
  deleteValues,
  plainerSpelling,
  namesAsValues,
  plainerValues,
  plainerBoth,
];

const changeFormat: Move = (plan) => FORMATS.map((format) => ({ ...plan, format }));

const changeType = eachNode((node) =>
  otherTypes(node.content).map((content) => ({
    ...node,
    content,
    children: isContainerType(content.type) ? node.children : [],
  })),
);

/** With these, the forms that one fault takes in different formats and types shrink to one document. */
export const GENERALISATIONS: readonly Move[] = [changeFormat, changeType];
