import { fail, quote } from "../errors/error.js";
import type { Macro } from "../macros/macro.js";
import type { CopyListener } from "./joined.js";
import { SymbolList } from "./symbol-list.js";

interface Entry {
  readonly name: string | undefined;
  readonly macro: Macro;
}

/** An immutable table of macros. Like `SymbolList`, it shares its storage with the table it extends. */
export class MacroTable {
  static readonly EMPTY = new MacroTable([], new Map(), 0);

  private constructor(
    private readonly entries: Entry[],
    private readonly addresses: Map<string, number>,
    readonly size: number,
  ) {}

  addressOf(nameOrAddress: string | number): number | undefined {
    const address = typeof nameOrAddress === "number" ? nameOrAddress : this.addresses.get(nameOrAddress);
    return address !== undefined && address < this.size ? address : undefined;
  }

  find(nameOrAddress: string | number): Macro | undefined {
    const address = this.addressOf(nameOrAddress);
    return address === undefined ? undefined : this.entries[address]!.macro;
  }

  /** modules/defining_modules.md "macro_table": no name may be repeated. */
  append(name: string | undefined, macro: Macro, onCopy?: CopyListener): MacroTable {
    const { size } = this;
    if (name !== undefined && this.addressOf(name) !== undefined) {
      fail("invalid-macro-definition", `the macro table already has a macro named ${quote(name)}`);
    }
    const isNewest = size > 0 && size === this.entries.length;
    if (!isNewest) onCopy?.(size);
    const entries = isNewest ? this.entries : this.entries.slice(0, size);
    const addresses = isNewest ? this.addresses : new Map<string, number>();
    if (!isNewest)
      entries.forEach((entry, address) => entry.name !== undefined && addresses.set(entry.name, address));
    entries.push({ name, macro });
    if (name !== undefined) addresses.set(name, size);
    return new MacroTable(entries, addresses, size + 1);
  }

  concat(other: MacroTable, onCopy?: CopyListener): MacroTable {
    if (this.size === 0) return other;
    onCopy?.(other.size);
    return other.entries
      .slice(0, other.size)
      .reduce((table: MacroTable, { name, macro }) => table.append(name, macro, onCopy), this);
  }
}

/** modules.md "Module interface". */
export interface Module {
  readonly symbols: SymbolList;
  readonly macros: MacroTable;
}

export const EMPTY_MODULE: Module = { symbols: SymbolList.EMPTY, macros: MacroTable.EMPTY };
