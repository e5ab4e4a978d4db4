import { ByteBuffer } from "../bytes/byte-buffer.js";
import { fail, quote } from "../errors/error.js";
import type { Value } from "../model/value.js";
import { writeElements } from "../raw/element-writer.js";
import { RawTextWriter } from "../text/raw-text-writer.js";
import { intField, onlyField, stringField, symbolTexts } from "./table-fields.js";

/** An Ion 1.0 shared symbol table. An `undefined` symbol is a gap. */
export interface SharedTable {
  readonly name: string;
  readonly version: number;
  readonly symbols: readonly (string | undefined)[];
}

/** An Ion 1.1 shared module. Its clauses are compiled when it is first imported. */
export interface SharedModule {
  readonly name: string;
  readonly version: number;
  readonly specVersion: string | undefined;
  readonly clauses: readonly Value[];
}

export type CatalogEntry = SharedTable | SharedModule;

/** symbols.md "Shared Symbol Tables" and modules/shared_modules.md. */
export function parseCatalogEntry(entity: Value): CatalogEntry {
  const [kind, specVersion] = entity.annotations;
  if (kind?.text === "$ion_shared_symbol_table" && entity.type === "struct" && entity.value !== null) {
    const name =
      stringField(entity.value, "name") || fail("invalid-symbol-table", "a shared symbol table needs a name");
    return {
      name,
      version: intField(entity.value, "version", 1) ?? 1,
      symbols: symbolTexts(onlyField(entity.value, "symbols")),
    };
  }
  if (kind?.text === "$ion_shared_module" && entity.type === "sexp" && entity.value !== null) {
    const [name, version] = entity.value;
    const hasVersion = version?.type === "int";
    const number = hasVersion ? Number(version.value) : 1;
    if (name?.type !== "string" || !name.value || number < 1) {
      fail("invalid-directive", "a shared module begins with its name and a positive version");
    }
    return {
      name: name.value,
      version: number,
      specVersion: specVersion?.text,
      clauses: entity.value.slice(hasVersion ? 2 : 1),
    };
  }
  return fail(
    "invalid-symbol-table",
    "expected $ion_shared_symbol_table::{...} or $ion_shared_module::(...)",
  );
}

/** The shared symbol tables and modules that documents may import. */
export class Catalog {
  private readonly byName = new Map<string, Map<number, CatalogEntry>>();

  /** @param entities Values annotated `$ion_shared_symbol_table` or `$ion_shared_module`. */
  constructor(readonly entities: readonly Value[] = []) {
    for (const entry of entities.map(parseCatalogEntry)) {
      // It would be rounded, and so match imports of other versions.
      if (entry.version > Number.MAX_SAFE_INTEGER)
        fail("limit-exceeded", `the version of ${quote(entry.name)} is 2^53 or more`);
      const versions = this.byName.get(entry.name) ?? new Map<number, CatalogEntry>();
      if (versions.has(entry.version))
        fail("invalid-symbol-table", `version ${entry.version} of ${quote(entry.name)} is defined twice`);
      this.byName.set(entry.name, versions.set(entry.version, entry));
    }
  }

  /** That version, or without one the greatest. */
  find(name: string, version?: number): CatalogEntry | undefined {
    const versions = this.byName.get(name);
    return versions?.get(version ?? [...versions.keys()].reduce((a, b) => Math.max(a, b)));
  }

  tables(): SharedTable[] {
    return [...this.byName.values()]
      .flatMap((versions) => [...versions.values()])
      .filter((entry) => "symbols" in entry);
  }

  /** Every entity as Ion 1.0 text, one to a line. */
  toText(): string {
    const raw = new RawTextWriter(new ByteBuffer(), "lines");
    writeElements(raw, this.entities, ({ text }) => text ?? 0);
    return raw.out.view().toString();
  }
}

export const EMPTY_CATALOG = new Catalog();
