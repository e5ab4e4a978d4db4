import type { SharedTable } from "../context/catalog.js";
import type { IonVersion } from "../context/encoding-context.js";
import { ION_1_0_SYSTEM_TEXTS } from "../context/system-module.js";
import { DRAFT } from "../draft/index.js";
import { fail } from "../errors/error.js";
import { type ImportSource, SYMBOL_ZERO, type SymbolToken, textToken } from "../model/symbol-token.js";
import { ion, makeValue, type Value } from "../model/value.js";
import { type Element, invocation } from "../raw/element.js";
import { requireUnicode } from "../raw/element-writer.js";

export interface Import extends SharedTable {
  readonly maxId: number;
}

const importKey = (name: string, version: number): string => `${version} ${name}`;

/** The symbol table that a writer is building, and what of it the output has not yet declared. */
export class SymbolRegistry {
  readonly locals: string[] = [];
  private readonly ids = new Map<string, number>();
  private readonly importStarts = new Map<string, { before: number; entry: Import }>();
  /** The first version that each table is imported with. */
  private readonly versions = new Map<string, number>();
  /** The ID before the first local symbol. */
  private readonly base: number;
  /** How many local symbols the output has declared; `undefined` until it has declared the table. */
  private declared: number | undefined = undefined;

  constructor(
    private readonly version: IonVersion,
    readonly imports: readonly Import[],
  ) {
    // In Ion 1.1 the system symbols move as the table grows, so none is written by ID.
    const system = version === "1.0" ? ION_1_0_SYSTEM_TEXTS : [];
    system.forEach((text, index) => this.ids.set(text, index + 1));
    let before = system.length;
    for (const entry of imports) {
      if (entry.version > Number.MAX_SAFE_INTEGER)
        fail("limit-exceeded", "an import's version is 2^53 or more");
      this.importStarts.set(importKey(requireUnicode(entry.name), entry.version), { before, entry });
      if (!this.versions.has(entry.name)) this.versions.set(entry.name, entry.version);
      entry.symbols.forEach(
        (text, index) => text === undefined || this.ids.has(text) || this.ids.set(text, before + index + 1),
      );
      before += entry.maxId;
    }
    if (!Number.isSafeInteger(before * 2)) fail("limit-exceeded", "the imports need symbol IDs beyond 2^52");
    this.base = before;
  }

  idOf(text: string): number {
    const known = this.ids.get(text);
    if (known !== undefined) return known;
    const id = this.base + this.locals.push(requireUnicode(text));
    this.ids.set(text, id);
    return id;
  }

  /** `undefined` if the imports do not reach that slot. */
  idOfSource({ table, position, version }: ImportSource): number | undefined {
    const found = this.importStarts.get(importKey(table, version ?? this.versionOf(table)));
    return found && position <= found.entry.maxId ? found.before + position : undefined;
  }

  /** The imports, widened to reach more slots. */
  importsWith(sources: readonly ImportSource[]): Import[] {
    const imports = new Map(this.imports.map((entry) => [importKey(entry.name, entry.version), entry]));
    for (const { table: name, position, version = this.versionOf(name) } of sources) {
      if (name === "" || name === "$ion" || position < 1)
        fail("unwritable", "no import can give a symbol that source");
      const entry = imports.get(importKey(name, version)) ?? { name, version, symbols: [], maxId: 0 };
      imports.set(importKey(name, version), { ...entry, maxId: Math.max(entry.maxId, position) });
    }
    return [...imports.values()];
  }

  /** What an ID means in the table as it stands. */
  tokenOf(id: number): SymbolToken {
    if (id === 0) return SYMBOL_ZERO;
    const lastLocal = this.base + this.locals.length;
    const system =
      this.version === "1.0" ? ION_1_0_SYSTEM_TEXTS[id - 1] : DRAFT.systemSymbols[id - lastLocal - 1];
    const text = system ?? this.locals[id - this.base - 1];
    if (text !== undefined) return textToken(text);
    const { before, entry } =
      [...this.importStarts.values()].find(
        ({ before, entry }) => id > before && id <= before + entry.maxId,
      ) ?? fail("symbol-out-of-range", `the writer's symbol table has no ID ${id}`);
    const imported = entry.symbols[id - before - 1];
    if (imported !== undefined) return textToken(imported);
    return {
      text: undefined,
      id,
      source: { table: entry.name, position: id - before, version: entry.version },
    };
  }

  /**
   * The system value that brings the output's table up to date, if it is not.
   * @param replaces Whether an earlier table is in force, which must go even if this one is empty.
   */
  takeDeclaration(replaces: boolean): Element | undefined {
    const isNew = this.declared === undefined && (replaces || this.imports.length > 0);
    const added = this.locals.slice(this.declared).map(ion.string);
    if (!isNew && added.length === 0) return undefined;
    const isFirst = this.declared === undefined;
    this.declared = this.locals.length;
    // Unlike a symbol table struct, this keeps the macros.
    if (this.version === "1.1" && !isNew) return { ...invocation("$ion::add_symbols"), value: added };
    const fields: [string, Value][] = [];
    if (!isFirst) fields.push(["imports", ion.symbol("$ion_symbol_table")]);
    else if (this.imports.length > 0)
      fields.push(["imports", makeValue("list", this.imports.map(importStruct))]);
    if (added.length > 0) fields.push(["symbols", makeValue("list", added)]);
    return ion.annotated(["$ion_symbol_table"], ion.struct(...fields));
  }

  private versionOf(table: string): number {
    return this.versions.get(table) ?? 1;
  }
}

function importStruct({ name, version, maxId }: Import): Value {
  return ion.struct(["name", ion.string(name)], ["version", ion.int(version)], ["max_id", ion.int(maxId)]);
}
