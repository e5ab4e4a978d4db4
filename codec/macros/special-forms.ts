import { elementsOf, type Value } from "../model/value.js";
import { type Expression, NOTHING, Sequence } from "./expression.js";
import type { Parameter } from "./macro.js";
import { concatenate, streamOf } from "./stream.js";
import { identifierOf, invalidDefinition, plainSexp } from "./syntax.js";
import type { TemplateCompiler } from "./template.js";

type SpecialForm = (operands: readonly Value[], compiler: TemplateCompiler) => Expression;

const CONDITIONAL_PARAMETERS = ["stream", "then", "else"].map((name): Parameter => ({
  name,
  cardinality: "*",
  encoding: undefined,
}));

/** macros/special_forms.md "if_none" and its kin. The test needs at most `enough` values of the stream. */
function conditional(name: string, enough: number, holds: (count: number) => boolean): [string, SpecialForm] {
  const form: SpecialForm = (operands, compiler) => {
    const [tested = NOTHING, whenTrue = NOTHING, whenFalse = NOTHING] = compiler.compileArguments(
      { name, parameters: CONDITIONAL_PARAMETERS },
      operands,
    );
    return {
      one: undefined,
      stream(scope, evaluation) {
        const values = tested.stream(scope, evaluation);
        let count = 0;
        while (count < enough && values() !== undefined) count++;
        return (holds(count) ? whenTrue : whenFalse).stream(scope, evaluation);
      },
    };
  };
  return [name, form];
}

/** The bindings of a `for`: one bare `(name expression...)`, or a list or s-expression of them. */
function bindingsOf(clause: Value): (readonly Value[])[] {
  const items = clause.annotations.length === 0 ? elementsOf(clause) : undefined;
  if (items === undefined || items.length === 0) invalidDefinition("for needs at least one binding");
  const isBare = clause.type === "sexp" && items[0]!.type !== "sexp";
  return isBare
    ? [items]
    : items.map((item) => plainSexp(item) ?? invalidDefinition("a binding must be an s-expression"));
}

/** macros/special_forms.md "for": the streams advance in step, until the shortest ends. */
const forEach: SpecialForm = (operands, compiler) => {
  if (operands.length !== 2) invalidDefinition("for needs its bindings and exactly one body");
  const bindings = bindingsOf(operands[0]!);
  const names = bindings.map(
    ([name]) => identifierOf(name) ?? invalidDefinition("a binding must begin with an identifier"),
  );
  if (new Set(names).size < names.length) invalidDefinition("a for may not bind one name twice");
  const sources = bindings.map(
    (binding) => new Sequence(binding.slice(1).map((part) => compiler.compile(part))),
  );
  const body = compiler.withVariables(names).compile(operands[1]!);
  return {
    one: undefined,
    stream(scope, evaluation) {
      const streams = sources.map((source) => source.stream(scope, evaluation));
      return concatenate(() => {
        // The copy grows with the signature, so it is charged to the budget.
        evaluation.grow(scope.length >> 4);
        const inner = scope.slice();
        for (const stream of streams) {
          const value = stream();
          if (value === undefined) return undefined;
          inner.push(value);
        }
        return body.stream(inner, evaluation);
      }, evaluation);
    },
  };
};

/** June 2025 draft: the operands are yielded as they stand. */
const literal: SpecialForm = (operands) => ({
  one: operands.length === 1 ? () => operands[0]! : undefined,
  stream: () => streamOf(operands),
});

export const SPECIAL_FORMS: ReadonlyMap<string | number, SpecialForm> = new Map([
  conditional("if_none", 1, (count) => count === 0),
  conditional("if_some", 1, (count) => count > 0),
  conditional("if_single", 2, (count) => count === 1),
  conditional("if_multi", 2, (count) => count > 1),
  ["for", forEach],
  ["literal", literal],
]);
