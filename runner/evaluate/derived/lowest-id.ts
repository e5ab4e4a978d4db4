import { forEachToken, type Violation } from "../../../codec/index.js";
import { type SymbolTable, tokenText } from "../../../codec/internal.js";
import type { Reading } from "../../suite/cases/specimen.js";
import { violation } from "../findings.js";

/** Each append makes a table that is gone through again, so a long stream is checked only this far. */
const MAX_LOOK_UPS = 1_000_000;

function lowestIds(table: SymbolTable): Map<string | undefined, number> {
  const ids = new Map<string | undefined, number>();
  for (let id = table.maxId; id > 0; id--) ids.set(table.resolve(id).text, id);
  return ids;
}

/** symbols.md "Semantics": of the IDs that a text has, a writer must use the lowest. */
export function higherIdThanNeeded({ values, tables }: Reading): Violation | undefined {
  let found: Violation | undefined;
  let lookUps = 0;
  let ids = new Map<string | undefined, number>();
  for (const [index, table] of tables.entries()) {
    if (table !== tables[index - 1]) {
      if ((lookUps += table.maxId) > MAX_LOOK_UPS) break;
      ids = lowestIds(table);
    }
    forEachToken([values[index]!], (token) => {
      const lowest = ids.get(token.text);
      if (token.text === undefined || token.id === undefined || lowest === undefined || lowest >= token.id)
        return;
      const message = `wrote the symbol ${tokenText(token)} as $${token.id}, though its lowest ID is $${lowest}`;
      found ??= violation("higher-symbol-id", message, [], [index]);
    });
    if (found) break;
  }
  return found;
}
