import { DRAFT } from "../draft/index.js";
import { fail, quote } from "../errors/error.js";
import { compileMacro, declaredName } from "../macros/definition.js";
import { formatReference, type Macro, type MacroReference } from "../macros/macro.js";
import { identifierOf, invalidDefinition, parseReference, plainSexp, plainSymbol } from "../macros/syntax.js";
import type { Value } from "../model/value.js";
import type { Catalog, CatalogEntry } from "./catalog.js";
import type { CopyListener } from "./joined.js";
import { MacroTable, type Module } from "./module.js";
import { SymbolList } from "./symbol-list.js";

/** What any module definition can draw on. */
export interface Libraries {
  readonly catalog: Catalog;
  readonly chargeCopy: CopyListener;
  readonly systemModule: Module;
}

/** The modules that a definition can name. */
export type ModuleScope = (name: string) => Module | undefined;

const CLAUSES = DRAFT.moduleClauses;
const CLAUSE_ORDER: readonly (string | undefined)[] = Object.values(CLAUSES);

export function invalidDirective(reason: string): never {
  fail("invalid-directive", reason);
}

export function moduleName(value: Value | undefined): string {
  return identifierOf(value) ?? invalidDirective("a module's name must be an identifier");
}

export function nameToBind(value: Value | undefined): string {
  const name = moduleName(value);
  return name === DRAFT.systemModule ? invalidDirective(`${name} cannot be redefined`) : name;
}

export function requireModule(scope: ModuleScope, name: string): Module {
  return scope(name) ?? fail("unknown-module", `there is no module ${quote(name)} here`);
}

/** An entry of a symbol list: text, or `$0` for a gap (modules/defining_modules.md "symbol_table"). */
export function symbolEntry(
  value: Value,
  faultCode: "invalid-directive" | "invalid-argument",
): string | undefined {
  if (value.value !== null && value.annotations.length === 0) {
    if (value.type === "string") return value.value;
    if (value.type === "symbol" && value.value.source === undefined) return value.value.text;
  }
  return fail(
    faultCode,
    "a symbol table takes only non-null strings and symbols, with known text or $0, and no annotations",
  );
}

/** Finds a catalog key, `"name" version?`. The match must be exact (modules/defining_modules.md "import"). */
export function importModule(
  key: readonly Value[],
  libraries: Libraries,
  faultCode: "invalid-directive" | "invalid-argument",
): Module {
  const [name, version] = key;
  const number = version === undefined ? 1 : version.type === "int" ? Number(version.value) : 0;
  if (
    key.length > 2 ||
    name?.type !== "string" ||
    name.value === null ||
    number < 1 ||
    key.some((part) => part.annotations.length > 0)
  ) {
    fail(
      faultCode,
      "a shared module is named by a string and perhaps a positive version, without annotations",
    );
  }
  const entry = libraries.catalog.find(name.value, number);
  if (entry === undefined)
    fail("import-not-found", `the catalog has no version ${number} of ${quote(name.value)}`);
  return sharedModule(entry, libraries);
}

const compiledEntries = new WeakMap<CatalogEntry, Module>();
const entriesBeingCompiled = new Set<CatalogEntry>();

/** modules/shared_modules.md. An Ion 1.0 table serves as a module with no macros. */
export function sharedModule(entry: CatalogEntry, libraries: Libraries): Module {
  if ("symbols" in entry) {
    const run = { size: entry.symbols.length, texts: entry.symbols, table: entry };
    return { symbols: SymbolList.EMPTY.append(run), macros: MacroTable.EMPTY };
  }
  const known = compiledEntries.get(entry);
  if (known) return known;
  const subject = `the shared module ${quote(entry.name)}`;
  if (entry.specVersion !== "$ion_1_1" && entry.specVersion !== "$ion_1_0")
    invalidDirective(`${subject} is not marked $ion_1_1 or $ion_1_0`);
  if (entriesBeingCompiled.has(entry)) invalidDirective(`${subject} imports itself`);
  entriesBeingCompiled.add(entry);
  try {
    const scope: ModuleScope = (name) => (name === DRAFT.systemModule ? libraries.systemModule : undefined);
    const module = new ModuleBuilder(scope, libraries).build(entry.clauses);
    if (entry.specVersion === "$ion_1_0" && module.macros.size > 0)
      invalidDirective(`${subject} is Ion 1.0, which has no macros`);
    compiledEntries.set(entry, module);
    return module;
  } finally {
    entriesBeingCompiled.delete(entry);
  }
}

/** Builds one module from its clauses (modules/defining_modules.md, with the June 2025 keywords). */
export class ModuleBuilder {
  private readonly bindings = new Map<string, Module>();
  private readonly scope: ModuleScope = (name) => this.bindings.get(name) ?? this.outerScope(name);

  constructor(
    private readonly outerScope: ModuleScope,
    private readonly libraries: Libraries,
    private macros = MacroTable.EMPTY,
    private symbols = SymbolList.EMPTY,
  ) {}

  build(clauses: readonly Value[], isInner = false): Module {
    let earliest = 0;
    for (const clause of clauses) {
      const [head, ...operands] = plainSexp(clause) ?? [];
      const keyword = plainSymbol(head);
      const rank = CLAUSE_ORDER.indexOf(keyword);
      if (rank < earliest)
        invalidDirective(`a module's clauses are ${CLAUSE_ORDER.join(", ")}, in that order`);
      earliest = keyword === CLAUSES.import || keyword === CLAUSES.module ? rank : rank + 1;
      if (keyword === CLAUSES.macros) this.addMacros(operands);
      else if (keyword === CLAUSES.symbols) this.addSymbols(operands);
      else if (keyword === CLAUSES.import)
        this.bind(operands[0], importModule(operands.slice(1), this.libraries, "invalid-directive"));
      else if (isInner) invalidDirective("an inner module may not have inner modules");
      else
        this.bind(operands[0], new ModuleBuilder(this.scope, this.libraries).build(operands.slice(1), true));
    }
    return this.module();
  }

  module(): Module {
    return { symbols: this.symbols, macros: this.macros };
  }

  addMacros(entries: readonly Value[]): this {
    for (const entry of entries) {
      const name = identifierOf(entry);
      const [head, ...operands] = plainSexp(entry) ?? [];
      if (name !== undefined) this.joinMacros(requireModule(this.scope, name).macros);
      else if (plainSymbol(head) === "export") this.addExport(operands);
      else if (plainSymbol(head) === "macro") {
        const macro = compileMacro(operands, (reference) => this.resolve(reference));
        this.macros = this.macros.append(macro.name, macro, this.libraries.chargeCopy);
      } else invalidDefinition("a macro table holds (macro ...), (export ...) and the names of modules");
    }
    return this;
  }

  addTexts(texts: readonly (string | undefined)[]): void {
    this.symbols = this.symbols.append({ size: texts.length, texts }, this.libraries.chargeCopy);
  }

  joinMacros(table: MacroTable): this {
    this.macros = this.macros.concat(table, this.libraries.chargeCopy);
    return this;
  }

  joinSymbols(list: SymbolList): this {
    this.symbols = this.symbols.concat(list, this.libraries.chargeCopy);
    return this;
  }

  private addSymbols(entries: readonly Value[]): void {
    for (const entry of entries) {
      if (entry.type !== "list" || entry.value === null || entry.annotations.length > 0) {
        const name =
          identifierOf(entry) ?? invalidDirective("a symbols clause holds lists and the names of modules");
        this.joinSymbols(requireModule(this.scope, name).symbols);
      } else this.addTexts(entry.value.map((element) => symbolEntry(element, "invalid-directive")));
    }
  }

  private addExport([target, alias, surplus]: readonly Value[]): void {
    if (surplus) invalidDefinition("an export holds a macro reference and at most a new name");
    const reference = parseReference(target);
    const ownName = typeof reference.name === "string" ? reference.name : undefined;
    const name = alias ? declaredName(alias) : ownName;
    this.macros = this.macros.append(name, this.resolve(reference), this.libraries.chargeCopy);
  }

  private bind(nameValue: Value | undefined, module: Module): void {
    const name = nameToBind(nameValue);
    if (this.bindings.has(name)) invalidDirective(`the module ${quote(name)} is bound twice in one body`);
    this.bindings.set(name, module);
  }

  /** June 2025 draft: a bare name is sought in this module, the existing default module, then the system module. */
  private resolve(reference: MacroReference): Macro {
    const { module, name } = reference;
    let macro = (module === undefined ? this.macros : requireModule(this.scope, module).macros).find(name);
    if (module === undefined && typeof name === "string") {
      macro ??=
        this.scope(DRAFT.defaultModule)?.macros.find(name) ?? this.libraries.systemModule.macros.find(name);
    }
    return macro ?? fail("unknown-macro", `there is no macro ${quote(formatReference(reference))} here`);
  }
}
