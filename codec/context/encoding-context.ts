import { DRAFT } from "../draft/index.js";
import { fail, quote } from "../errors/error.js";
import { limitError, type Limits } from "../errors/limits.js";
import {
  formatReference,
  type Macro,
  type MacroAddress,
  type MacroLookup,
  type MacroReference,
} from "../macros/macro.js";
import type { Catalog } from "./catalog.js";
import { type CopyListener, endsOf, partAt, startOf } from "./joined.js";
import { EMPTY_MODULE, type MacroTable, type Module } from "./module.js";
import type { Libraries, ModuleScope } from "./module-builder.js";
import { SymbolTable } from "./symbol-table.js";
import { ION_1_0_SYSTEM_SYMBOLS, SYSTEM_MODULE } from "./system-module.js";

export type IonVersion = "1.0" | "1.1";

const { defaultModule: DEFAULT, systemModule: SYSTEM } = DRAFT;

const INITIAL_SYMBOLS = {
  "1.0": new SymbolTable([ION_1_0_SYSTEM_SYMBOLS]),
  "1.1": new SymbolTable([SYSTEM_MODULE.symbols]),
};
const placesOf = (names: readonly string[]): Map<string, number> =>
  new Map(names.map((name, place) => [name, place]));
const INITIAL_SEQUENCE = placesOf([DEFAULT, SYSTEM]);
const FREE_MODULES = 64;

interface JoinedMacros {
  readonly tables: readonly MacroTable[];
  readonly ends: readonly number[];
}

/**
 * What symbol IDs and macro references mean at one point in a stream. Ion 1.0 is the case in which
 * the default module holds the local symbol table and follows the system symbols.
 */
export class EncodingContext implements Libraries, MacroLookup {
  version: IonVersion = "1.0";
  /** The newest version that the stream has used so far. */
  newestVersion: IonVersion = "1.0";
  symbols = INITIAL_SYMBOLS["1.0"];
  defaultModule = EMPTY_MODULE;
  readonly systemModule = SYSTEM_MODULE;
  /** In a document given to `parse_ion`, copying is charged to the e-expression too. */
  onCopy: CopyListener | undefined = undefined;

  private readonly bindings = new Map<string, Module>();
  /** The active modules, whose tables are joined to give addresses (June 2025 draft), and the place of each. */
  private sequence: ReadonlyMap<string, number> = INITIAL_SEQUENCE;
  /** Their macro tables, joined on first use. */
  private joinedMacros: JoinedMacros | undefined = undefined;
  private copiedEntries = 0;

  constructor(
    readonly catalog: Catalog,
    readonly limits: Limits,
  ) {}

  readonly scope: ModuleScope = (name) => {
    if (name === DEFAULT) return this.defaultModule;
    return name === SYSTEM ? SYSTEM_MODULE : this.bindings.get(name);
  };

  /** A module that names itself twice doubles, and a large one can be extended in many ways, so copying has a limit. */
  readonly chargeCopy: CopyListener = (count) => {
    this.copiedEntries += count;
    if (this.copiedEntries > this.limits.maxTableSize) throw limitError("maxTableSize", this.limits);
    this.onCopy?.(count);
  };

  /** What a version marker does (symbols.md "Ion Version Markers"). */
  reset(version: string): void {
    if (version !== "1.0" && version !== "1.1")
      fail("unsupported-version", `Ion ${version.slice(0, 20)} is not supported`);
    this.version = version;
    if (version === "1.1") this.newestVersion = version;
    this.bindings.clear();
    this.defaultModule = EMPTY_MODULE;
    this.sequence = INITIAL_SEQUENCE;
    this.symbols = INITIAL_SYMBOLS[version];
    this.joinedMacros = undefined;
    this.copiedEntries = 0;
  }

  /** An active module that is bound again keeps its place in the sequence. */
  bind(name: string, module: Module): void {
    if (name === DEFAULT) this.defaultModule = module;
    else this.bindings.set(name, module);
    if (this.sequence.has(name)) this.join();
  }

  /** @param names The modules that follow the default one. */
  activate(names: readonly string[]): void {
    this.sequence = placesOf([DEFAULT, ...names]);
    this.join();
  }

  resolveMacro(reference: MacroReference): Macro {
    const { module, name } = reference;
    if (module !== undefined || typeof name === "string")
      return this.scope(this.ownerOf(reference))!.macros.find(name)!;
    const { tables, ends } = this.macroTables();
    const part = partAt(ends, name);
    return tables[part]!.find(name - startOf(ends, part)) ?? unknownMacro(reference);
  }

  addressOf(reference: MacroReference): MacroAddress {
    const { module, name } = reference;
    if (module === undefined && typeof name === "number") return { address: name, isSystem: false };
    const owner = this.ownerOf(reference);
    const first = owner === SYSTEM ? 0 : startOf(this.macroTables().ends, this.sequence.get(owner)!);
    return { address: first + this.scope(owner)!.macros.addressOf(name)!, isSystem: owner === SYSTEM };
  }

  /** In an e-expression a bare name is sought in the default module, then the system module. */
  private ownerOf(reference: MacroReference): string {
    const { module, name } = reference;
    const owner = module ?? (this.defaultModule.macros.addressOf(name) === undefined ? SYSTEM : DEFAULT);
    if (owner !== SYSTEM && !this.sequence.has(owner))
      fail("unknown-module", `there is no active module ${quote(owner)}`);
    return this.scope(owner)!.macros.addressOf(name) === undefined ? unknownMacro(reference) : owner;
  }

  private activeModules(): Module[] {
    return Array.from(this.sequence.keys(), (name) => this.scope(name)!);
  }

  private macroTables(): JoinedMacros {
    if (this.joinedMacros !== undefined) return this.joinedMacros;
    const tables = this.activeModules().map(({ macros }) => macros);
    return (this.joinedMacros = { tables, ends: endsOf(tables) });
  }

  private join(): void {
    // A sequence of ordinary length is free, however often its modules change.
    this.chargeCopy(Math.max(0, this.sequence.size - FREE_MODULES));
    this.joinedMacros = undefined;
    const lists =
      this.version === "1.0"
        ? [ION_1_0_SYSTEM_SYMBOLS, this.defaultModule.symbols]
        : this.activeModules().map(({ symbols }) => symbols);
    this.symbols = new SymbolTable(lists);
  }
}

function unknownMacro(reference: MacroReference): never {
  fail("unknown-macro", `there is no macro ${quote(formatReference(reference))}`);
}
