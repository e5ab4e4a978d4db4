import type { EncodingContext } from "../context/encoding-context.js";
import { importedSymbols } from "../context/local-symbol-table.js";
import { ION_1_0_SYSTEM_TEXTS } from "../context/system-module.js";
import { systemRole } from "../context/system-values.js";
import { fail, IonError } from "../errors/error.js";
import { fieldsOf } from "../model/walk.js";
import type { RawReader } from "../raw/raw-reader.js";
import { loadContainer } from "../reader/load-container.js";
import { openRaw } from "../reader/open-raw.js";

/**
 * If the top-level struct that `raw` is on is a symbol table, the ID of its first symbol. It is read ahead,
 * since its imports may come last. A table that is faulty, or that e-expressions help to make, gives none.
 */
export function firstDeclaredId(raw: RawReader, context: EncodingContext): number | undefined {
  const [first] = raw.annotations;
  if (first === undefined) return undefined;
  try {
    if (systemRole("struct", context.symbols.resolve(first), context.version) !== "symbol-table")
      return undefined;
    const ahead = openRaw(raw.input, true, context, raw.start);
    ahead.next();
    const host = { context, evaluation: () => fail("wrong-state", "nothing is expanded ahead") };
    const fields = fieldsOf(loadContainer(ahead, "struct", [], host, false))!;
    const systemCount = context.version === "1.0" ? ION_1_0_SYSTEM_TEXTS.length : 0;
    return systemCount + importedSymbols(fields, context.defaultModule.symbols, context).size + 1;
  } catch (error) {
    if (error instanceof IonError) return undefined;
    throw error;
  }
}
