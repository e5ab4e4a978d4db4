import { fail } from "../errors/error.js";
import { NO_ANNOTATIONS, SYMBOL_ZERO, type SymbolToken } from "../model/symbol-token.js";
import type { RawSymbol } from "../raw/raw-reader.js";
import { endsOf, partAt, startOf } from "./joined.js";
import type { SymbolList } from "./symbol-list.js";

const MAX_CACHED_ID = 1 << 16;

function failInexact(): never {
  fail("limit-exceeded", "symbol IDs of 2^53 or more are not supported");
}

/** The symbols that IDs refer to at one point in a stream: some lists, joined, from ID 1. */
export class SymbolTable {
  /** Rounded, if it is 2^53 or more. */
  readonly maxId: number;
  private readonly ends: readonly number[];
  /** Tokens are made on first use and then shared. */
  private readonly cache: (SymbolToken | undefined)[] = [SYMBOL_ZERO];

  constructor(private readonly lists: readonly SymbolList[]) {
    this.ends = endsOf(lists);
    this.maxId = this.ends.at(-1) ?? 0;
  }

  resolve(symbol: RawSymbol): SymbolToken {
    if (typeof symbol !== "number") return symbol;
    return (symbol < this.cache.length ? this.cache[symbol] : undefined) ?? this.lookUp(symbol);
  }

  resolveAll(symbols: readonly RawSymbol[]): readonly SymbolToken[] {
    return symbols.length === 0 ? NO_ANNOTATIONS : symbols.map((symbol) => this.resolve(symbol));
  }

  /** The lowest ID whose slot is that position of an imported table, whether or not its text is known. */
  idOfImport(table: string, position: number): number | undefined {
    for (const [part, list] of this.lists.entries()) {
      const index = list.indexOfImport(table, position);
      if (index === undefined) continue;
      const id = startOf(this.ends, part) + index + 1;
      return Number.isSafeInteger(id) ? id : failInexact();
    }
    return undefined;
  }

  /** symbols.md "Semantics": an ID outside the table is an error. */
  private lookUp(id: number): SymbolToken {
    const isExact = Number.isSafeInteger(id);
    // Two numbers past 2^53 are both rounded, and cannot be compared.
    if (!isExact && !Number.isSafeInteger(this.maxId)) failInexact();
    if (id > this.maxId) {
      const subject = isExact ? `the symbol ID $${id}` : "a symbol ID of 2^53 or more";
      fail("symbol-out-of-range", `${subject} is beyond the table, which ends at $${this.maxId}`);
    }
    const part = partAt(this.ends, id - 1);
    const token = this.lists[part]!.tokenAt(id - 1 - startOf(this.ends, part), id);
    if (id < MAX_CACHED_ID) this.cache[id] = token;
    return token;
  }
}
