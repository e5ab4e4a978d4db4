import { DRAFT } from "../draft/index.js";
import { fail, quote } from "../errors/error.js";
import type { Value } from "../model/value.js";
import { requireOrdinary } from "./invocation.js";
import type { Cardinality, Macro, Parameter } from "./macro.js";
import { identifierOf, invalidDefinition, type MacroScope, plainSexp, plainSymbol } from "./syntax.js";
import { TemplateCompiler } from "./template.js";

const CARDINALITIES: readonly (string | undefined)[] = ["!", "?", "*", "+"];

/** A macro's name in a definition or an export; `undefined` for `null` (macros/defining_macros.md "Macro names"). */
export function declaredName(value: Value): string | undefined {
  const isAnonymous = value.value === null && (value.type === "null" || value.type === "symbol");
  if (isAnonymous && value.annotations.length === 0) return undefined;
  return identifierOf(value) ?? invalidDefinition("a macro's name must be an identifier or null");
}

/** macros/defining_macros.md "Parameter encodings", binary/e_expressions.md "Macro shapes". */
function parseEncoding({ annotations }: Value, macros: MacroScope): Parameter["encoding"] {
  if (annotations.length === 0) return undefined;
  const texts = annotations.map(({ text }) => text ?? invalidDefinition("an encoding's name must have text"));
  if (texts.length > 2) invalidDefinition("an encoding is a name, with at most a module before it");
  const name = texts.pop()!;
  const [module] = texts;
  const mayBePrimitive = module === undefined || module === DRAFT.systemModule;
  const primitive = mayBePrimitive
    ? DRAFT.primitives.find((candidate) => candidate.name === name)
    : undefined;
  if (primitive) return primitive;
  const shape = requireOrdinary(macros({ module, name }));
  return shape.parameters.length > 0
    ? shape
    : invalidDefinition(`${name} has no parameters, so it cannot be a shape`);
}

/** macros/defining_macros.md "Macro signatures". */
function parseSignature(signature: Value, macros: MacroScope): Parameter[] {
  const items = plainSexp(signature) ?? invalidDefinition("a signature must be an s-expression");
  const parameters = new Map<string, Parameter>();
  for (let index = 0; index < items.length; index++) {
    const item = items[index]!;
    const name =
      identifierOf({ ...item, annotations: [] }) ??
      invalidDefinition("a parameter's name must be an identifier");
    if (parameters.has(name)) invalidDefinition(`the parameter ${quote(name)} is declared twice`);
    const hasSigil = CARDINALITIES.includes(plainSymbol(items[index + 1]));
    const cardinality = (hasSigil ? plainSymbol(items[++index]) : "!") as Cardinality;
    parameters.set(name, { name, cardinality, encoding: parseEncoding(item, macros) });
  }
  return [...parameters.values()];
}

/** Compiles what follows the keyword in `(macro name signature template)`. */
export function compileMacro(parts: readonly Value[], macros: MacroScope): Macro {
  if (parts.length !== 3)
    fail("invalid-macro-definition", "a macro needs a name, a signature and one template");
  const name = declaredName(parts[0]!);
  const parameters = parseSignature(parts[1]!, macros);
  const body = new TemplateCompiler(macros, parameters).compile(parts[2]!);
  return {
    name,
    parameters,
    expand: (args, evaluation) => body.stream(args, evaluation),
    expandOne: body.one && ((args, evaluation) => body.one!(args, evaluation)),
  };
}
