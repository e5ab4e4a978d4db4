import type { SymbolToken } from "../model/symbol-token.js";
import { type CopyListener, partAt, startOf } from "./joined.js";

/** Consecutive symbols. Slots beyond `texts`, however many, are unknown and take no memory. */
export interface SymbolRun {
  readonly size: number;
  readonly texts: readonly (string | undefined)[];
  /** The shared table that they were imported from. */
  readonly table?: { readonly name: string; readonly version: number };
}

/**
 * An immutable list of symbols. A list shares its arrays with the one it extends,
 * so that appending costs nothing for what was there before.
 */
export class SymbolList {
  static readonly EMPTY = new SymbolList([], [], 0);

  /** @param ends The size of the list up to and including each run. */
  private constructor(
    private readonly allRuns: SymbolRun[],
    private readonly ends: number[],
    readonly runCount: number,
  ) {}

  static of(texts: readonly (string | undefined)[]): SymbolList {
    return SymbolList.EMPTY.append({ size: texts.length, texts });
  }

  get size(): number {
    return this.runCount === 0 ? 0 : this.ends[this.runCount - 1]!;
  }

  runs(): readonly SymbolRun[] {
    return this.allRuns.slice(0, this.runCount);
  }

  append(run: SymbolRun, onCopy?: CopyListener): SymbolList {
    if (run.size === 0) return this;
    const { runCount, size } = this;
    const isNewest = runCount > 0 && runCount === this.allRuns.length;
    if (!isNewest) onCopy?.(runCount);
    const runs = isNewest ? this.allRuns : this.allRuns.slice(0, runCount);
    const ends = isNewest ? this.ends : this.ends.slice(0, runCount);
    runs.push(run);
    ends.push(size + run.size);
    return new SymbolList(runs, ends, runCount + 1);
  }

  concat(other: SymbolList, onCopy?: CopyListener): SymbolList {
    if (this.runCount === 0) return other;
    onCopy?.(other.runCount);
    return other.runs().reduce((list: SymbolList, run) => list.append(run, onCopy), this);
  }

  /** The first index, from 0, whose slot is that position of an imported table. */
  indexOfImport(table: string, position: number): number | undefined {
    const run = this.runs().findIndex(
      (candidate) => candidate.table?.name === table && position >= 1 && position <= candidate.size,
    );
    return run < 0 ? undefined : startOf(this.ends, run) + position - 1;
  }

  /** The symbol at an index from 0, as read with the given ID. */
  tokenAt(index: number, id: number): SymbolToken {
    const run = partAt(this.ends, index, this.runCount);
    const { texts, table } = this.allRuns[run]!;
    const offset = index - startOf(this.ends, run);
    const text = texts[offset];
    // symbols.md "Data Model": an unknown symbol from a shared table is known by its table and position.
    const source =
      text === undefined && table
        ? { table: table.name, position: offset + 1, version: table.version }
        : undefined;
    return { text, id, source };
  }
}
