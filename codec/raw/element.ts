import type { MacroReference } from "../macros/macro.js";
import { NO_ANNOTATIONS, type SymbolToken } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";

interface Node<Type, Content> {
  readonly type: Type;
  readonly annotations: readonly SymbolToken[];
  readonly value: Content;
}

/** An e-expression to write. Its `value` holds the arguments as Ion text would give them. */
export interface Invocation extends Node<"eexp", readonly Element[]> {
  readonly reference: MacroReference;
}

export type Group = Node<"group", readonly Element[]>;

/** Without a name, the value is an invocation that stands for whole fields. */
export interface ElementField {
  readonly name: SymbolToken | undefined;
  readonly value: Element;
}

/** What can be written: a value in which e-expressions may stand. */
export type Element =
  | Value
  | Invocation
  | Group
  | Node<"list" | "sexp", readonly Element[]>
  | Node<"struct", readonly ElementField[]>;

/** Splits `name`, `7`, `module::name` or `module::7`. */
export function parseMacroReference(reference: string | number): MacroReference {
  const text = String(reference);
  const separator = text.indexOf("::");
  const name = separator < 0 ? text : text.slice(separator + 2);
  return {
    module: separator < 0 ? undefined : text.slice(0, separator),
    name: /^(0|[1-9]\d{0,14})$/.test(name) ? Number(name) : name,
  };
}

export function invocation(reference: string | number, ...args: Element[]): Invocation {
  return {
    type: "eexp",
    annotations: NO_ANNOTATIONS,
    value: args,
    reference: parseMacroReference(reference),
  };
}

export function group(...elements: Element[]): Group {
  return { type: "group", annotations: NO_ANNOTATIONS, value: elements };
}
