import type { Primitive } from "../draft/index.js";
import type { Value } from "../model/value.js";
import type { Evaluation } from "./evaluation.js";
import type { Binding, Stream } from "./stream.js";

/** Exactly one, zero or one, zero or more, one or more (macros/defining_macros.md). */
export type Cardinality = "!" | "?" | "*" | "+";

export interface Parameter {
  readonly name: string;
  readonly cardinality: Cardinality;
  /** A primitive or a macro shape; `undefined` for tagged. */
  readonly encoding: Primitive | Macro | undefined;
}

/** Arguments arrive with their cardinality checked: a `!` is a value, and a `?` a value or `undefined`. */
export interface Macro {
  /** As it was defined, for messages; a table may hold it under another name. */
  readonly name: string | undefined;
  readonly parameters: readonly Parameter[];
  expand(args: readonly Binding[], evaluation: Evaluation): Stream;
  /** A shortcut, for a macro that always yields exactly one value. */
  readonly expandOne?: (args: readonly Binding[], evaluation: Evaluation) => Value;
  /** It changes the encoding context, and so is legal only directly at top level. */
  readonly changesContext?: true;
  /** Its argument must be written out as a string or lob. */
  readonly takesLiterals?: true;
}

/** A macro's name or address, perhaps qualified by a module. */
export interface MacroReference {
  readonly module: string | undefined;
  readonly name: string | number;
}

/** An address in the joined macro table, or in that of the system module. */
export interface MacroAddress {
  readonly address: number;
  readonly isSystem: boolean;
}

/** Both methods fail for a reference to nothing. */
export interface MacroLookup {
  resolveMacro(reference: MacroReference): Macro;
  addressOf(reference: MacroReference): MacroAddress;
}

export function formatReference({ module, name }: MacroReference): string {
  return module === undefined ? String(name) : `${module}::${name}`;
}

export function describeMacro(macro: Pick<Macro, "name">): string {
  return macro.name ?? "an anonymous macro";
}

export function isShape(encoding: Primitive | Macro): encoding is Macro {
  return "parameters" in encoding;
}

/** Two bits for each variadic parameter (binary/e_expressions.md "Argument Encoding Bitmap"). */
export function bitmapLength(parameters: readonly Parameter[]): number {
  let variadicCount = 0;
  for (const { cardinality } of parameters) if (cardinality !== "!") variadicCount++;
  return (variadicCount + 3) >> 2;
}

type Signature = Pick<Macro, "name" | "parameters">;

/** A final `*` or `+` parameter takes all the remaining arguments. */
export function takesRest({ parameters }: Signature, index: number): boolean {
  const cardinality = index === parameters.length - 1 ? parameters[index]?.cardinality : undefined;
  return cardinality === "*" || cardinality === "+";
}

const isRequired = ({ cardinality }: Parameter): boolean => cardinality === "!" || cardinality === "+";

/** So that a short invocation costs nothing for the length of the signature. */
const requiredCounts = new WeakMap<readonly Parameter[], number>();

function requiredCount(parameters: readonly Parameter[]): number {
  if (!requiredCounts.has(parameters))
    requiredCounts.set(parameters, parameters.findLastIndex(isRequired) + 1);
  return requiredCounts.get(parameters)!;
}

/** macros/defining_macros.md "Optional parameters": only trailing `?` and `*` arguments may be left out. */
export function arityFault(macro: Signature, argumentCount: number): string | undefined {
  const { parameters } = macro;
  if (argumentCount > parameters.length && !takesRest(macro, parameters.length - 1)) {
    return `${describeMacro(macro)} has ${parameters.length} parameters, but was given ${argumentCount} arguments`;
  }
  if (argumentCount >= parameters.length || argumentCount >= requiredCount(parameters)) return undefined;
  const { name } = parameters[requiredCount(parameters) - 1]!;
  return `${describeMacro(macro)} needs an argument for ${name}`;
}
