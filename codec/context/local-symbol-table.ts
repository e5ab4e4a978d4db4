import { fail, quote } from "../errors/error.js";
import type { Field } from "../model/value.js";
import type { CatalogEntry } from "./catalog.js";
import { type Libraries, sharedModule } from "./module-builder.js";
import { SymbolList, type SymbolRun } from "./symbol-list.js";
import { intField, onlyField, stringField, symbolTexts } from "./table-fields.js";

/** So that importing a module again costs nothing for its size. */
const moduleTexts = new WeakMap<CatalogEntry, SymbolRun["texts"]>();

function textsOf(entry: CatalogEntry, libraries: Libraries): SymbolRun["texts"] {
  if ("symbols" in entry) return entry.symbols;
  const { symbols } = sharedModule(entry, libraries);
  if (!moduleTexts.has(entry))
    moduleTexts.set(
      entry,
      symbols.runs().flatMap(({ texts }) => texts),
    );
  return moduleTexts.get(entry)!;
}

/** symbols.md "Imports". Gives `undefined` for an import that is to be ignored. */
function importedRun(fields: readonly Field[], libraries: Libraries): SymbolRun | undefined {
  const name = stringField(fields, "name");
  const version = intField(fields, "version", 1) ?? 1;
  const maxId = intField(fields, "max_id", 0);
  if (!name || name === "$ion") return undefined;
  const exact = libraries.catalog.find(name, version);
  if (exact === undefined && maxId === undefined) {
    fail(
      "import-not-found",
      `the catalog has no version ${version} of ${quote(name)}, and the import has no max_id`,
    );
  }
  const selected = exact ?? libraries.catalog.find(name);
  const texts = selected ? textsOf(selected, libraries) : [];
  return { size: maxId ?? texts.length, texts, table: { name, version } };
}

/** The symbols that a `$ion_symbol_table` struct puts before its own. */
export function importedSymbols(
  fields: readonly Field[],
  current: SymbolList,
  libraries: Libraries,
): SymbolList {
  const imports = onlyField(fields, "imports");
  let list =
    imports?.type === "symbol" && imports.value?.text === "$ion_symbol_table" ? current : SymbolList.EMPTY;
  for (const entry of (imports?.type === "list" && imports.value) || []) {
    const run =
      entry.type === "struct" && entry.value !== null ? importedRun(entry.value, libraries) : undefined;
    if (run) list = list.append(run);
  }
  return list;
}

/** The symbols that a `$ion_symbol_table` struct declares (symbols.md "Local Symbol Tables"). */
export function readLocalSymbolTable(
  fields: readonly Field[],
  current: SymbolList,
  libraries: Libraries,
): SymbolList {
  const texts = symbolTexts(onlyField(fields, "symbols"));
  return importedSymbols(fields, current, libraries).append(
    { size: texts.length, texts },
    libraries.chargeCopy,
  );
}
