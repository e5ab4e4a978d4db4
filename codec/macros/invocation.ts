import { type ErrorCode, fail } from "../errors/error.js";
import type { Value } from "../model/value.js";
import type { Evaluation } from "./evaluation.js";
import { Constant, type Expression, type Scope, Sequence } from "./expression.js";
import { describeMacro, isShape, type Macro, type Parameter } from "./macro.js";
import { type Binding, LazyValues, type Stream } from "./stream.js";
import { taglessFault } from "./tagless.js";

/**
 * At most one expression for each parameter, from arguments whose count is right. Groups arrive as `Sequence`s.
 * Those left out stay out, so that a long signature costs a short invocation no memory.
 */
export function matchArguments(
  macro: Pick<Macro, "name" | "parameters">,
  args: readonly Expression[],
  faultCode: ErrorCode,
): readonly Expression[] {
  if (args.length <= macro.parameters.length) return args;
  const last = macro.parameters.length - 1;
  const rest = args.slice(last);
  if (rest.some((part) => part instanceof Sequence))
    fail(faultCode, "a group cannot be one of several rest arguments");
  return [...args.slice(0, last), new Sequence(rest)];
}

function checkEncoding<Checked extends Value | undefined>({ encoding }: Parameter, value: Checked): Checked {
  const fault = encoding && value && !isShape(encoding) ? taglessFault(encoding, value) : undefined;
  return fault === undefined ? value : fail("invalid-argument", fault);
}

/** macros/defining_macros.md "Parameter cardinalities". */
function bind(
  macro: Macro,
  parameter: Parameter,
  argument: Expression,
  scope: Scope,
  evaluation: Evaluation,
): Binding {
  const { name, cardinality } = parameter;
  const takesMany = cardinality === "*" || cardinality === "+";
  // A `*` argument may never be used, so it is evaluated now only if that cannot fail.
  if (argument.one && (cardinality !== "*" || argument instanceof Constant)) {
    return checkEncoding(parameter, argument.one(scope, evaluation));
  }
  const start = (): Stream => {
    const stream = argument.stream(scope, evaluation);
    return parameter.encoding === undefined ? stream : () => checkEncoding(parameter, stream());
  };
  const values = new LazyValues(start, evaluation);
  if (cardinality === "*") return values;
  const first = values.at(0);
  if (first === undefined && cardinality !== "?") {
    fail("argument-cardinality", `the argument ${name} of ${describeMacro(macro)} yields no value`);
  }
  if (takesMany) return values;
  if (first !== undefined && values.at(1) !== undefined) {
    fail(
      "argument-cardinality",
      `the argument ${name} of ${describeMacro(macro)} yields more than one value`,
    );
  }
  return first;
}

/** A macro with the expressions for its parameters. */
export class Call implements Expression {
  readonly one: Expression["one"];

  constructor(
    readonly macro: Macro,
    private readonly args: readonly Expression[],
  ) {
    this.one = macro.expandOne && this.evaluateOne;
  }

  bindArguments(scope: Scope, evaluation: Evaluation): Binding[] {
    const { macro, args } = this;
    const { parameters } = macro;
    const bindings = new Array<Binding>(parameters.length);
    for (let index = 0; index < parameters.length; index++) {
      evaluation.step();
      if (index < args.length)
        bindings[index] = bind(macro, parameters[index]!, args[index]!, scope, evaluation);
      else bindings[index] = undefined;
    }
    return bindings;
  }

  stream(scope: Scope, evaluation: Evaluation): Stream {
    let expansion: Stream | undefined;
    return () => {
      evaluation.enter();
      expansion ??= this.macro.expand(this.bindArguments(scope, evaluation), evaluation);
      const value = expansion();
      evaluation.leave();
      return value;
    };
  }

  private evaluateOne(scope: Scope, evaluation: Evaluation): Value {
    evaluation.enter();
    const value = this.macro.expandOne!(this.bindArguments(scope, evaluation), evaluation);
    evaluation.leave();
    return value;
  }
}

/** June 2025 draft: the macros that change the context are legal only directly at top level. */
export function requireOrdinary(macro: Macro): Macro {
  return macro.changesContext
    ? fail("misplaced-directive", `${describeMacro(macro)} is legal only directly at top level`)
    : macro;
}

/** macros/system_macros.md "parse_ion": a computed document would let macros recurse. */
export function checkLiteralArgument(
  macro: Macro,
  argument: Expression | undefined,
  faultCode: ErrorCode,
): void {
  if (!macro.takesLiterals) return;
  const value = argument instanceof Constant ? argument.value.value : undefined;
  if (typeof value !== "string" && !(value instanceof Uint8Array)) {
    fail(faultCode, `the argument of ${describeMacro(macro)} must be written out as a string, clob or blob`);
  }
}
