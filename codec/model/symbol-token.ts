/** A slot in a shared symbol table. Positions start at 1. */
export interface ImportSource {
  readonly table: string;
  readonly position: number;
  /** The version that was imported. It has no part in equivalence, but lets a writer import it again. */
  readonly version?: number;
}

/** A symbol value, field name or annotation (symbols.md "Data Model"). */
export interface SymbolToken {
  readonly text: string | undefined;
  /** The ID it was read with. It has no part in equivalence. */
  readonly id: number | undefined;
  /** Where a symbol with unknown text was imported from. */
  readonly source: ImportSource | undefined;
}

export function textToken(text: string): SymbolToken {
  return { text, id: undefined, source: undefined };
}

/** A symbol with unknown text from a shared table. */
export function importedToken(table: string, position: number): SymbolToken {
  return { text: undefined, id: undefined, source: { table, position } };
}

export const SYMBOL_ZERO: SymbolToken = { text: undefined, id: 0, source: undefined };

/** Shared by every unannotated value, to save an array each. */
export const NO_ANNOTATIONS: readonly SymbolToken[] = [];

/** By text where there is text, else by source, else both are `$0`. */
export function sameToken(left: SymbolToken, right: SymbolToken): boolean {
  if (left.text !== undefined || right.text !== undefined) return left.text === right.text;
  return left.source?.table === right.source?.table && left.source?.position === right.source?.position;
}

/** Whether text is an identifier that is not a symbol ID. Keywords count. */
export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text) && !/^\$\d+$/.test(text);
}

/** A string that two tokens share exactly when they are equivalent. */
export function tokenKey({ text, source }: SymbolToken): string {
  if (text !== undefined) return JSON.stringify(text);
  return source === undefined ? "$0" : `$${source.position}${JSON.stringify(source.table)}`;
}
