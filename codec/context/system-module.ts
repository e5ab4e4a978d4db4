import { DRAFT } from "../draft/index.js";
import type { Evaluation } from "../macros/evaluation.js";
import type { Cardinality, Macro, Parameter } from "../macros/macro.js";
import { type Binding, drain, EMPTY, valuesOf } from "../macros/stream.js";
import { type Behavior, VALUE_MACROS } from "../macros/system-macros.js";
import type { Value } from "../model/value.js";
import type { EncodingContext } from "./encoding-context.js";
import { MacroTable, type Module } from "./module.js";
import { importModule, ModuleBuilder, symbolEntry } from "./module-builder.js";
import { SymbolList } from "./symbol-list.js";

/** symbols.md "System Symbols". */
export const ION_1_0_SYSTEM_TEXTS: readonly string[] = [
  "$ion",
  "$ion_1_0",
  "$ion_symbol_table",
  "name",
  "version",
  "imports",
  "symbols",
  "max_id",
  "$ion_shared_symbol_table",
];

export const ION_1_0_SYSTEM_SYMBOLS = SymbolList.of(ION_1_0_SYSTEM_TEXTS);

interface ContextChange {
  apply(args: readonly Binding[], context: EncodingContext, evaluation: Evaluation): void;
}

/** Only this module makes macros that change the context. */
export function isContextMacro(macro: Macro): macro is Macro & ContextChange {
  return macro.changesContext === true;
}

/** A macro that redefines the default module. `keeps` says which of its tables the new one starts with. */
function redefining(
  keeps: { macros: boolean; symbols: boolean },
  extend: (builder: ModuleBuilder, values: Value[], context: EncodingContext) => void,
): Behavior & ContextChange {
  return {
    changesContext: true,
    expand: () => EMPTY,
    apply(args, context, evaluation) {
      const values = args.flatMap((argument) => drain(valuesOf(argument)));
      for (const value of values) evaluation.chargeOutput(value, 0);
      const { macros, symbols } = context.defaultModule;
      const builder = new ModuleBuilder(
        context.scope,
        context,
        keeps.macros ? macros : undefined,
        keeps.symbols ? symbols : undefined,
      );
      extend(builder, values, context);
      context.bind(DRAFT.defaultModule, builder.module());
    },
  };
}

function addSymbols(builder: ModuleBuilder, values: Value[]): void {
  builder.addTexts(values.map((value) => symbolEntry(value, "invalid-argument")));
}

function addMacros(builder: ModuleBuilder, values: Value[]): void {
  builder.addMacros(values);
}

/** macros/system_macros.md "Updating the Encoding Context". */
const CONTEXT_MACROS: Readonly<Record<string, Behavior>> = {
  set_symbols: redefining({ macros: true, symbols: false }, addSymbols),
  add_symbols: redefining({ macros: true, symbols: true }, addSymbols),
  set_macros: redefining({ macros: false, symbols: true }, addMacros),
  add_macros: redefining({ macros: true, symbols: true }, addMacros),
  use: redefining({ macros: true, symbols: true }, (builder, key, context) => {
    const { macros, symbols } = importModule(key, context, "invalid-argument");
    builder.joinMacros(macros).joinSymbols(symbols);
  }),
};

function systemMacro(name: string, signature: string): Macro {
  const parameters = [...signature.matchAll(/(\w+)([?*+]?)/g)].map((match): Parameter => ({
    name: match[1]!,
    cardinality: (match[2] || "!") as Cardinality,
    encoding: undefined,
  }));
  return { name, parameters, ...(VALUE_MACROS[name] ?? CONTEXT_MACROS[name]!) };
}

/** modules/system_module.md. */
export const SYSTEM_MODULE: Module = {
  symbols: SymbolList.of(DRAFT.systemSymbols),
  macros: DRAFT.systemMacros.reduce(
    (table, [name, signature]) => table.append(name, systemMacro(name, signature)),
    MacroTable.EMPTY,
  ),
};
