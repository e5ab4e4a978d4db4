import { DRAFT } from "../draft/index.js";
import { fail, quote } from "../error.js";
import type { Limits } from "../limits.js";
import {
  formatReference,
  type Macro,
  type MacroAddress,
  type MacroLookup,
  type MacroReference,
} from "../macros/macro.js";
import type { Catalog } from "./catalog.js";
import { EMPTY_MODULE, type Module } from "./module.js";
import type { Libraries, ModuleScope } from "./module-builder.js";
import { SymbolTable } from "./symbol-table.js";
import { ION_1_0_SYSTEM_SYMBOLS, SYSTEM_MODULE } from "./system-module.js";

export type IonVersion = "1.0" | "1.1";

const { defaultModule: DEFAULT, systemModule: SYSTEM } = DRAFT;

const INITIAL_SYMBOLS = {
  "1.0": new SymbolTable([ION_1_0_SYSTEM_SYMBOLS]),
  "1.1": new SymbolTable([SYSTEM_MODULE.symbols]),
};
const INITIAL_SEQUENCE = [DEFAULT, SYSTEM];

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

  private readonly bindings = new Map<string, Module>();
  /** The active modules, whose tables are joined to give addresses (June 2025 draft). */
  private sequence: readonly string[] = INITIAL_SEQUENCE;

  constructor(
    readonly catalog: Catalog,
    readonly limits: Limits,
  ) {}

  readonly scope: ModuleScope = (name) => {
    if (name === DEFAULT) return this.defaultModule;
    return name === SYSTEM ? SYSTEM_MODULE : this.bindings.get(name);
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
  }

  /** An active module that is bound again keeps its place in the sequence. */
  bind(name: string, module: Module): void {
    if (name === DEFAULT) this.defaultModule = module;
    else this.bindings.set(name, module);
    if (this.sequence.includes(name)) this.joinSymbols();
  }

  /** @param names The modules that follow the default one. */
  activate(names: readonly string[]): void {
    this.sequence = [DEFAULT, ...names];
    this.joinSymbols();
  }

  resolveMacro(reference: MacroReference): Macro {
    const { module, name } = reference;
    if (module !== undefined || typeof name === "string")
      return this.scope(this.ownerOf(reference))!.macros.find(name)!;
    let address = name;
    for (const active of this.sequence) {
      const { macros } = this.scope(active)!;
      if (address < macros.size) return macros.find(address)!;
      address -= macros.size;
    }
    return unknownMacro(reference);
  }

  addressOf(reference: MacroReference): MacroAddress {
    const { module, name } = reference;
    if (module === undefined && typeof name === "number") return { address: name, isSystem: false };
    const owner = this.ownerOf(reference);
    const before = owner === SYSTEM ? [] : this.sequence.slice(0, this.sequence.indexOf(owner));
    const first = before.reduce((sum, active) => sum + this.scope(active)!.macros.size, 0);
    return { address: first + this.scope(owner)!.macros.addressOf(name)!, isSystem: owner === SYSTEM };
  }

  /** In an e-expression a bare name is sought in the default module, then the system module. */
  private ownerOf(reference: MacroReference): string {
    const { module, name } = reference;
    const owner = module ?? (this.defaultModule.macros.addressOf(name) === undefined ? SYSTEM : DEFAULT);
    if (owner !== SYSTEM && !this.sequence.includes(owner))
      fail("unknown-module", `there is no active module ${quote(owner)}`);
    return this.scope(owner)!.macros.addressOf(name) === undefined ? unknownMacro(reference) : owner;
  }

  private joinSymbols(): void {
    const lists =
      this.version === "1.0"
        ? [ION_1_0_SYSTEM_SYMBOLS, this.defaultModule.symbols]
        : this.sequence.map((name) => this.scope(name)!.symbols);
    this.symbols = new SymbolTable(lists);
  }
}

function unknownMacro(reference: MacroReference): never {
  fail("unknown-macro", `there is no macro ${quote(formatReference(reference))}`);
}
