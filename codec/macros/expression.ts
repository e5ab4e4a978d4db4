import { fail } from "../errors/error.js";
import type { SymbolToken } from "../model/symbol-token.js";
import { type ContainerType, type Field, makeValue, type Value } from "../model/value.js";
import type { Evaluation } from "./evaluation.js";
import { type Binding, concatenate, once, type Stream, valuesOf } from "./stream.js";

/** The variables in reach: a macro's arguments, then those of each enclosing `for`. */
export type Scope = readonly Binding[];

/** A compiled template, or an e-expression's argument. */
export interface Expression {
  stream(scope: Scope, evaluation: Evaluation): Stream;
  /** Most expressions always yield exactly one value, and then need no stream. */
  readonly one: ((scope: Scope, evaluation: Evaluation) => Value) | undefined;
}

export abstract class SingleExpression implements Expression {
  abstract one(scope: Scope, evaluation: Evaluation): Value;

  stream(scope: Scope, evaluation: Evaluation): Stream {
    return once(this.one(scope, evaluation));
  }
}

export class Constant extends SingleExpression {
  constructor(readonly value: Value) {
    super();
  }

  one(): Value {
    return this.value;
  }
}

export function variable(index: number, isSingle: boolean): Expression {
  return {
    one: isSingle ? (scope) => scope[index] as Value : undefined,
    stream: (scope) => valuesOf(scope[index]),
  };
}

/** The values of several expressions in turn: a group, or rest arguments. */
export class Sequence implements Expression {
  readonly one = undefined;

  constructor(readonly parts: readonly Expression[]) {}

  stream(scope: Scope, evaluation: Evaluation): Stream {
    let index = 0;
    return concatenate(() => this.parts[index++]?.stream(scope, evaluation), evaluation);
  }
}

export const NOTHING = new Sequence([]);

/** What an e-expression in field name position, or `make_struct`, may yield. */
export function fieldsToMerge(value: Value): readonly Field[] {
  if (value.type === "struct" && value.value !== null) return value.value;
  return fail("invalid-argument", `only a non-null struct has fields to merge, not ${describeType(value)}`);
}

export function describeType({ type, value }: Value): string {
  if (value === null) return type === "null" ? "null" : `null.${type}`;
  return `${type === "int" ? "an" : "a"} ${type}`;
}

/** macros/defining_macros.md "Quasi-literal Ion containers". */
class Container extends SingleExpression {
  constructor(
    private readonly type: ContainerType,
    private readonly annotations: readonly SymbolToken[],
    private readonly parts: readonly Expression[],
    private readonly names: readonly (SymbolToken | undefined)[],
  ) {
    super();
  }

  one(scope: Scope, evaluation: Evaluation): Value {
    const content: (Value | Field)[] = [];
    for (let index = 0; index < this.parts.length; index++) {
      const part = this.parts[index]!;
      evaluation.step();
      if (part.one) this.add(content, index, part.one(scope, evaluation), evaluation);
      else {
        const stream = part.stream(scope, evaluation);
        for (let value = stream(); value; value = stream()) this.add(content, index, value, evaluation);
      }
    }
    // An array that grew by `push` has room for 17; the copy has only what it needs.
    return makeValue(this.type, content.slice() as Value[] | Field[], this.annotations);
  }

  private add(content: (Value | Field)[], index: number, value: Value, evaluation: Evaluation): void {
    if (this.type !== "struct") return void content.push(value);
    const name = this.names[index];
    if (name !== undefined) return void content.push({ name, value });
    const fields = fieldsToMerge(value);
    evaluation.grow(fields.length);
    for (const field of fields) content.push(field);
  }
}

/** A container of expressions. A struct's part with no name stands for whole fields. */
export function container(
  type: ContainerType,
  annotations: readonly SymbolToken[],
  parts: readonly Expression[],
  names: readonly (SymbolToken | undefined)[],
): Expression {
  if (!parts.every((part) => part instanceof Constant)) return new Container(type, annotations, parts, names);
  const content = parts.map(({ value }, index) =>
    type === "struct" ? { name: names[index]!, value } : value,
  );
  return new Constant(makeValue(type, content as Value[] | Field[], annotations));
}
