import { fail } from "../error.js";
import { NO_ANNOTATIONS, SYMBOL_ZERO, type SymbolToken } from "../model/symbol-token.js";
import type { RawSymbol } from "../raw/raw-reader.js";
import type { SymbolList } from "./symbol-list.js";

const MAX_CACHED_ID = 1 << 16;

/** The symbols that IDs refer to at one point in a stream: some lists, joined, from ID 1. */
export class SymbolTable {
  readonly maxId: number;
  /** Tokens are made on first use and then shared. */
  private readonly cache: (SymbolToken | undefined)[] = [SYMBOL_ZERO];

  constructor(private readonly lists: readonly SymbolList[]) {
    this.maxId = lists.reduce((sum, list) => sum + list.size, 0);
  }

  resolve(symbol: RawSymbol): SymbolToken {
    if (typeof symbol !== "number") return symbol;
    return (symbol < this.cache.length ? this.cache[symbol] : undefined) ?? this.lookUp(symbol);
  }

  resolveAll(symbols: readonly RawSymbol[]): readonly SymbolToken[] {
    return symbols.length === 0 ? NO_ANNOTATIONS : symbols.map((symbol) => this.resolve(symbol));
  }

  /** symbols.md "Semantics": an ID outside the table is an error. */
  private lookUp(id: number): SymbolToken {
    if (id > this.maxId)
      fail("symbol-out-of-range", `the symbol ID $${id} is beyond the table, which ends at $${this.maxId}`);
    if (id > Number.MAX_SAFE_INTEGER) fail("limit-exceeded", "symbol IDs beyond 2^53 are not supported");
    let index = id - 1;
    let list = 0;
    for (; index >= this.lists[list]!.size; list++) index -= this.lists[list]!.size;
    const token = this.lists[list]!.tokenAt(index, id);
    if (id < MAX_CACHED_ID) this.cache[id] = token;
    return token;
  }
}
