import { fail } from "../errors/error.js";
import { isIdentifier } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";
import type { Macro, MacroReference } from "./macro.js";

/** Finds the macro that a definition refers to, or fails. */
export type MacroScope = (reference: MacroReference) => Macro;

export function invalidDefinition(reason: string): never {
  fail("invalid-macro-definition", reason);
}

/** The text of an unannotated symbol. */
export function plainSymbol(value: Value | undefined): string | undefined {
  return value?.type === "symbol" && value.annotations.length === 0 ? value.value?.text : undefined;
}

/** The elements of an unannotated s-expression. */
export function plainSexp(value: Value | undefined): readonly Value[] | undefined {
  return value?.type === "sexp" && value.annotations.length === 0 ? (value.value ?? undefined) : undefined;
}

/** modules.md "Identifiers". */
export function identifierOf(value: Value | undefined): string | undefined {
  const text = plainSymbol(value);
  return text !== undefined && isIdentifier(text) ? text : undefined;
}

/** modules/defining_modules.md "Resolving Macro References". */
export function parseReference(value: Value | undefined): MacroReference {
  const name = value?.type === "int" ? value.value : value?.type === "symbol" ? value.value?.text : undefined;
  if (value === undefined || name === null || name === undefined || (typeof name !== "string" && name < 0)) {
    invalidDefinition("a macro reference must be a name or an address");
  }
  const [qualifier, surplus] = value.annotations;
  if (surplus || (qualifier && qualifier.text === undefined)) {
    invalidDefinition("a macro reference may be qualified only by one module name");
  }
  return { module: qualifier?.text, name: typeof name === "string" ? name : Number(name) };
}
