import type { SymbolTable } from "../context/symbol-table.js";
import { fail } from "../errors/error.js";
import { Constant, container, type Expression, Sequence } from "../macros/expression.js";
import { Call, checkLiteralArgument, matchArguments, requireOrdinary } from "../macros/invocation.js";
import { arityFault, isShape, type Macro, type Parameter } from "../macros/macro.js";
import { taglessFault } from "../macros/tagless.js";
import type { SymbolToken } from "../model/symbol-token.js";
import { type IonType, isContainerType, makeValue } from "../model/value.js";
import type { RawItem, RawReader } from "../raw/raw-reader.js";
import { RawTextReader } from "../text/raw-text-reader.js";
import { readScalar } from "./read-scalar.js";

/** Turns the e-expression at a raw reader into an expression, in text and binary alike. */
export class EExpressionParser {
  constructor(
    private readonly raw: RawReader,
    private readonly symbols: SymbolTable,
  ) {}

  /** Reads the arguments of `macro` from the current item. */
  call(macro: Macro): Expression {
    const { raw } = this;
    const { parameters } = macro;
    const args: Expression[] = [];
    raw.stepIn();
    for (let item = raw.next(); item !== "end"; item = raw.next()) {
      const parameter = parameters[Math.min(args.length, parameters.length - 1)];
      args.push(item === "group" ? this.group(parameter) : this.argument(item, parameter));
    }
    raw.stepOut();
    const fault = arityFault(macro, args.length);
    // June 2025 draft: an invocation that is never expanded, such as an unused default, is not checked.
    if (fault !== undefined) return { one: undefined, stream: () => fail("argument-count", fault) };
    checkLiteralArgument(macro, args[0], "invalid-argument");
    return new Call(macro, matchArguments(macro, args, "invalid-e-expression"));
  }

  private group(parameter: Parameter | undefined): Sequence {
    const { raw } = this;
    const parts: Expression[] = [];
    raw.stepIn();
    for (let item = raw.next(); item !== "end"; item = raw.next()) parts.push(this.argument(item, parameter));
    raw.stepOut();
    return new Sequence(parts);
  }

  private argument(item: RawItem, parameter: Parameter | undefined): Expression {
    const { raw } = this;
    const encoding = parameter?.encoding;
    if (encoding === undefined || !(raw instanceof RawTextReader)) return this.expression(item);
    // macros/defining_macros.md "Parameter encodings": text may say only what binary could.
    if (isShape(encoding)) {
      if (item === "sexp" && !raw.isNull && raw.annotations.length === 0) return this.call(encoding);
      return raw.fail(
        "invalid-argument",
        "a macro-shaped argument must be its own arguments in plain parentheses",
      );
    }
    const argument = this.expression(item);
    const fault =
      argument instanceof Constant
        ? taglessFault(encoding, argument.value)
        : `a ${encoding.name} argument must be written out`;
    return fault === undefined ? argument : raw.fail("invalid-argument", fault);
  }

  private expression(item: RawItem): Expression {
    const { raw, symbols } = this;
    if (item === "eexp") return this.call(requireOrdinary(raw.macro!));
    if (item === "group") misplacedGroup(raw);
    const annotations = symbols.resolveAll(raw.annotations);
    if (raw.isNull || !isContainerType(item)) {
      return new Constant(makeValue(item as IonType, readScalar(raw, item as IonType, symbols), annotations));
    }
    const parts: Expression[] = [];
    const names: (SymbolToken | undefined)[] = [];
    raw.stepIn();
    for (let child = raw.next(); child !== "end"; child = raw.next()) {
      names.push(raw.fieldName === undefined ? undefined : symbols.resolve(raw.fieldName));
      parts.push(this.expression(child));
    }
    raw.stepOut();
    return container(item, annotations, parts, names);
  }
}

export function misplacedGroup(raw: RawReader): never {
  raw.fail("invalid-e-expression", "a group may stand only directly as an argument of an e-expression");
}
