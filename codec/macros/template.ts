import { DRAFT } from "../draft/index.js";
import { quote } from "../errors/error.js";
import { elementsOf, type Value } from "../model/value.js";
import { Constant, container, type Expression, Sequence, variable } from "./expression.js";
import { Call, checkLiteralArgument, matchArguments, requireOrdinary } from "./invocation.js";
import { arityFault, type Macro, type Parameter } from "./macro.js";
import { SPECIAL_FORMS } from "./special-forms.js";
import { identifierOf, invalidDefinition, type MacroScope, parseReference } from "./syntax.js";

const { invocation: INVOCATION, variable: VARIABLE, group: GROUP } = DRAFT.operators;

/** The operator and operands of a TDL form; `undefined` for any other value. */
function formOf(value: Value): [operator: string, operands: readonly Value[]] | undefined {
  if (value.type !== "sexp" || value.value === null) return undefined;
  const [head] = value.value;
  const operator = head?.type === "symbol" ? head.value?.text : undefined;
  if (operator !== INVOCATION && operator !== VARIABLE && operator !== GROUP) return undefined;
  if (value.annotations.length > 0 || head!.annotations.length > 0) {
    invalidDefinition(`a (${operator} ...) form may not be annotated`);
  }
  return [operator, value.value.slice(1)];
}

/** Compiles the template definition language (macros/defining_macros.md "Template definition language"). */
export class TemplateCompiler {
  private readonly variables = new Map<string, Expression>();
  private readonly scopeSize: number;

  /** @param outer The compiler around a `for`, whose variables these follow in the scope. */
  constructor(
    private readonly macros: MacroScope,
    declared: readonly Pick<Parameter, "name" | "cardinality">[],
    private readonly outer?: TemplateCompiler,
  ) {
    const first = outer?.scopeSize ?? 0;
    declared.forEach(({ name, cardinality }, index) =>
      this.variables.set(name, variable(first + index, cardinality === "!")),
    );
    this.scopeSize = first + declared.length;
  }

  /** A compiler for the body of a `for`. */
  withVariables(names: readonly string[]): TemplateCompiler {
    return new TemplateCompiler(
      this.macros,
      names.map((name) => ({ name, cardinality: "!" })),
      this,
    );
  }

  compile(value: Value): Expression {
    const form = formOf(value);
    if (form === undefined) return this.quasiLiteral(value);
    const [operator, operands] = form;
    if (operator === GROUP) invalidDefinition("a group may stand only directly as an argument");
    if (operator === INVOCATION) return this.invocation(operands);
    const name = operands.length === 1 ? identifierOf(operands[0]) : undefined;
    return this.lookUp(name ?? invalidDefinition("a variable expansion holds one unannotated name"));
  }

  /** At most one expression for each parameter. */
  compileArguments(
    signature: Pick<Macro, "name" | "parameters">,
    operands: readonly Value[],
  ): readonly Expression[] {
    const fault = arityFault(signature, operands.length);
    if (fault !== undefined) invalidDefinition(fault);
    // A plain loop takes less of the stack than `map`, and templates may nest a thousand deep.
    const args: Expression[] = [];
    for (let index = 0; index < operands.length; index++) {
      const form = formOf(operands[index]!);
      args.push(form?.[0] === GROUP ? this.group(form[1]) : this.compile(operands[index]!));
    }
    return matchArguments(signature, args, "invalid-macro-definition");
  }

  private group(parts: readonly Value[]): Sequence {
    return new Sequence(parts.map((part) => this.compile(part)));
  }

  private lookUp(name: string): Expression {
    return (
      this.variables.get(name) ??
      this.outer?.lookUp(name) ??
      invalidDefinition(`there is no variable ${quote(name)}`)
    );
  }

  private quasiLiteral(value: Value): Expression {
    if (value.type === "struct" && value.value !== null) {
      const parts = value.value.map((field) => this.compile(field.value));
      return container(
        "struct",
        value.annotations,
        parts,
        value.value.map(({ name }) => name),
      );
    }
    const parts = elementsOf(value)?.map((element) => this.compile(element));
    return parts
      ? container(value.type as "list" | "sexp", value.annotations, parts, [])
      : new Constant(value);
  }

  private invocation(parts: readonly Value[]): Expression {
    const reference = parseReference(parts[0]);
    const operands = parts.slice(1);
    const maybeSpecial = reference.module === undefined || reference.module === DRAFT.systemModule;
    const specialForm = maybeSpecial ? SPECIAL_FORMS.get(reference.name) : undefined;
    if (specialForm) return specialForm(operands, this);
    const macro = requireOrdinary(this.macros(reference));
    const args = this.compileArguments(macro, operands);
    checkLiteralArgument(macro, args[0], "invalid-macro-definition");
    return new Call(macro, args);
  }
}
