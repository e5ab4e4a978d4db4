import { DRAFT } from "../draft/index.js";
import { plainSymbol } from "../macros/syntax.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";
import type { EncodingContext, IonVersion } from "./encoding-context.js";
import { readLocalSymbolTable } from "./local-symbol-table.js";
import { MacroTable } from "./module.js";
import {
  importModule,
  invalidDirective,
  ModuleBuilder,
  moduleName,
  nameToBind,
  requireModule,
} from "./module-builder.js";

/** `literal` is data whose first annotation is to be dropped. */
export type SystemRole = "symbol-table" | "directive" | "literal";

/** What a top-level value's first annotation makes it, if anything but plain data. */
export function systemRole(
  type: string,
  first: SymbolToken | undefined,
  version: IonVersion,
): SystemRole | undefined {
  const text = first?.text;
  if (text === "$ion_symbol_table" && type === "struct") return "symbol-table";
  if (version === "1.0") return undefined;
  if (text === DRAFT.directiveAnnotation && type === "sexp") return "directive";
  return text === DRAFT.literalAnnotation ? "literal" : undefined;
}

/** An s-expression that is empty or null names no directive, so it is data (core/toplevel_produces.ion). */
export function namesNoDirective(value: Value): boolean {
  return value.type === "sexp" && (value.value === null || value.value.length === 0);
}

/** symbols.md "Ion Version Markers": at the top level of Ion 1.0, this symbol alone does nothing. */
export function isMarkerLookalike(symbol: SymbolToken | null): boolean {
  return symbol?.text === "$ion_1_0";
}

/** Whether a value, written at top level as it is, might not be read back as it is. */
export function looksLikeSystemValue(value: Value, version: IonVersion): boolean {
  if (value.annotations.length > 0)
    return systemRole(value.type, value.annotations[0], version) !== undefined;
  return version === "1.0" && value.type === "symbol" && isMarkerLookalike(value.value);
}

function setSequence(operands: readonly Value[], context: EncodingContext): void {
  const names = operands.map(moduleName);
  for (const name of names) requireModule(context.scope, name);
  if (new Set([DRAFT.defaultModule, ...names]).size <= names.length) {
    invalidDirective("a module stands in the sequence once, and the default module is already first");
  }
  context.activate(names);
}

/** Carries out a symbol table struct or a directive (June 2025 draft: directives). */
export function applySystemValue(value: Value, context: EncodingContext): void {
  if (value.type === "struct") {
    const symbols = readLocalSymbolTable(value.value ?? [], context.defaultModule.symbols, context);
    return context.bind(DRAFT.defaultModule, { symbols, macros: MacroTable.EMPTY });
  }
  if (value.annotations.length > 1)
    invalidDirective(`a directive's only annotation is ${DRAFT.directiveAnnotation}`);
  const [head, ...operands] = (value.value as readonly Value[] | null) ?? [];
  switch (plainSymbol(head)) {
    case "module":
      return context.bind(
        nameToBind(operands[0]),
        new ModuleBuilder(context.scope, context).build(operands.slice(1)),
      );
    case "import":
      return context.bind(
        nameToBind(operands[0]),
        importModule(operands.slice(1), context, "invalid-directive"),
      );
    case "encoding":
      return setSequence(operands, context);
    default:
      return invalidDirective("a directive begins with module, import or encoding");
  }
}
