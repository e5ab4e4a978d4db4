import {
  type IonType,
  makeValue,
  type Payloads,
  SYMBOL_ZERO,
  type SymbolToken,
  textToken,
  type Value,
} from "../../../codec/index.js";
import type { Format } from "./format.js";
import type { Twists } from "./twists.js";

/** The text of a symbol, field name or annotation; `undefined` is `$0`. */
export type Name = string | undefined;

/** A value and how to spell it. No twist changes the value, so each shrinks apart from the other. */
export interface PlanNode {
  /** Used only while the node is in a struct. */
  readonly name: Name;
  readonly annotations: readonly Name[];
  /** A scalar, a null or an empty container, without annotations. */
  readonly content: Value;
  readonly children: readonly PlanNode[];
  readonly twists: Twists;
}

/** A document before it is spelled. */
export interface Plan {
  readonly format: Format;
  readonly nodes: readonly PlanNode[];
}

export function tokenOf(name: Name): SymbolToken {
  return name === undefined ? SYMBOL_ZERO : textToken(name);
}

function valueOf({ annotations, content, children }: PlanNode): Value {
  let payload: Payloads[IonType] = content.value;
  if (children.length > 0 && content.type === "struct") {
    payload = children.map((child) => ({ name: tokenOf(child.name), value: valueOf(child) }));
  } else if (children.length > 0) {
    payload = children.map(valueOf);
  }
  return makeValue(content.type, payload, annotations.map(tokenOf));
}

/** What the document means, whatever its spelling. */
export function valuesOf(plan: Plan): Value[] {
  return plan.nodes.map(valueOf);
}

export function allNodes(nodes: readonly PlanNode[]): PlanNode[] {
  return nodes.flatMap((node) => [node, ...allNodes(node.children)]);
}

/** Whether a reader could take the node, at top level, for a version marker, table or directive. */
export function looksLikeSystemValue({ annotations, content }: PlanNode): boolean {
  const symbol = content.type === "symbol" ? content.value?.text : undefined;
  return [annotations[0], symbol].some((text) => text?.startsWith("$ion"));
}
