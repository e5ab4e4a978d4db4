import { type Code, type FieldPiece, type Name, nameOf, type Piece, type Syntax } from "./piece.js";

// symbols.md "System Symbols". Documents annotate with `name`, which needs no table.
export const SYMBOL_TABLE = nameOf("$ion_symbol_table", 3);
export const NAME = nameOf("name", 4);
export const VERSION = nameOf("version", 5);
const IMPORTS = nameOf("imports", 6);
const SYMBOLS = nameOf("symbols", 7);
const MAX_ID = nameOf("max_id", 8);

export const FIRST_LOCAL_ID = 10;

export function symbolTable(syntax: Syntax, texts: readonly string[], imports?: Piece): Code {
  const strings = texts.map((text) => syntax.string(text));
  const symbols: FieldPiece = [SYMBOLS, syntax.sequence("list", strings)];
  return syntax.annotated([SYMBOL_TABLE], syntax.struct(imports ? [[IMPORTS, imports], symbols] : [symbols]))
    .code;
}

/** An import that no catalog has, which takes up `maxId` IDs. */
export function absentImport(syntax: Syntax, index: number, maxId: number | bigint): Piece {
  return syntax.struct([
    [NAME, syntax.string(`absent${index}`)],
    [VERSION, syntax.int(1)],
    [MAX_ID, syntax.int(maxId)],
  ]);
}

/** A symbol that text, too, spells by its ID. */
export function byId(text: string, id: number | bigint): Name {
  return nameOf(text, id, `$${id}`);
}

/** Names for identifiers, and the table that must come first. Text needs none. */
export function declare(syntax: Syntax, texts: readonly string[]): { table: Code; names: Name[] } {
  return {
    table: syntax.encoding === "binary" ? symbolTable(syntax, texts) : "",
    names: texts.map((text, index) => nameOf(text, FIRST_LOCAL_ID + index)),
  };
}

/** The three places where a symbol may stand. */
export const ROLES = {
  symbol: (syntax: Syntax, name: Name): Piece => syntax.symbol(name),
  annotation: (syntax: Syntax, name: Name): Piece => syntax.annotated([name], syntax.int(1)),
  "field-name": (syntax: Syntax, name: Name): Piece => syntax.struct([[name, syntax.int(1)]]),
};

export type Role = keyof typeof ROLES;

export const ROLE_NAMES = Object.keys(ROLES) as Role[];
