import { ion, type Value } from "../../../codec/index.js";
import { type Format, versionOf } from "../plans/format.js";
import type { Twist } from "../plans/twists.js";
import { call, type Expression, literal } from "./expressions.js";
import { Style } from "./style.js";
import { symbolForm, SymbolTable } from "./symbol-table.js";

const TABLE_TWISTS: readonly Twist[] = [
  "new symbol table",
  "appended symbols",
  "unused symbols",
  "symbol declared twice",
];
const TABLE_TWISTS_BY_VERSION: Record<string, readonly Twist[]> = {
  "1.0": [
    ...TABLE_TWISTS,
    "gap in the table",
    "missing import",
    "ignored table field",
    "second table annotation",
  ],
  "1.1": [...TABLE_TWISTS, "module directive", "symbol table struct"],
};

// These bring the next ID up to where its encoding grows by a byte.
const UNUSED_COUNTS = [1, 2, 3, 4, 5, 6, 7, 8, 53, 62, 63, 117, 118, 127, 246, 255];
const IMPORT_SIZES = [1, 0, 2, 117, 118, 245, 246, 16373, 16374, 65525, 65526];

/** Whether a top-level value asks for a table of its own. */
export function wantsTable(format: Format, style: Style): boolean {
  return TABLE_TWISTS_BY_VERSION[versionOf(format)]!.some((twist) => style.wants(twist));
}

/** The texts that the expression writes as symbol IDs. */
function* addressedTexts(format: Format, expression: Expression, inStruct: boolean): Generator<string> {
  const isCall = expression.kind === "call";
  const names = inStruct && !(isCall && expression.asFields) ? [expression.name] : [];
  if (!isCall) names.push(...expression.annotations);
  if (!isCall && expression.content.type === "symbol") names.push(expression.content.value?.text);
  for (const name of names) {
    if (name !== undefined && symbolForm(format, name, expression.style) === "address") yield name;
  }
  for (const child of isCall ? expression.arguments.flat() : expression.children) {
    yield* addressedTexts(format, child, !isCall && expression.content.type === "struct");
  }
}

function table10(texts: readonly string[], append: boolean, table: SymbolTable, owner: Style): Expression {
  const style = owner.has("table spelled like its data") ? owner : new Style();
  const field = (name: string, content: Value, children?: Expression[]): Expression => ({
    ...literal(style, content, children),
    name,
  });
  const fields: Expression[] = [];
  const importSize = append ? undefined : owner.pick("missing import", IMPORT_SIZES);
  if (append) fields.push(field("imports", ion.symbol("$ion_symbol_table")));
  if (importSize !== undefined) {
    const source = [
      field("name", ion.string("missing")),
      field("version", ion.int(1)),
      field("max_id", ion.int(importSize)),
    ];
    fields.push(field("imports", ion.list(), [literal(style, ion.struct(), source)]));
    table.skip(importSize);
  }
  const gap = owner.pick("gap in the table", [
    ion.null(),
    ion.null("string"),
    ion.int(1),
    ion.symbol("name"),
    ion.list(),
  ]);
  if (gap) table.skip(1);
  for (const text of texts) table.add(text);
  const entries = [...(gap ? [gap] : []), ...texts.map(ion.string)].map((entry) => literal(style, entry));
  fields.push(field("symbols", ion.list(), entries));
  if (fields.length > 1 && owner.has("symbols before imports")) fields.reverse();
  const ignored = owner.pick("ignored table field", ["name", "version", "max_id"]);
  if (ignored) fields.unshift(field(ignored, ignored === "name" ? ion.string("a") : ion.int(1)));
  const annotations = ["$ion_symbol_table", ...(owner.has("second table annotation") ? ["name"] : [])];
  return { ...literal(style, ion.struct(), fields), annotations };
}

function table11(texts: readonly string[], append: boolean, table: SymbolTable, owner: Style): Expression {
  // The declaration's own symbols must not depend on the table that it replaces.
  const style = new Style({ "system symbol": 0, "inline text": 0 });
  const symbol = (text: string): Expression => literal(style, ion.symbol(text));
  for (const text of texts) table.add(text);
  const entries = texts.map((text) => literal(style, ion.string(text)));
  const list = literal(style, ion.list(), entries);
  if (!append && owner.has("symbol table struct")) {
    return {
      ...literal(style, ion.struct(), [{ ...list, name: "symbols" }]),
      annotations: ["$ion_symbol_table"],
    };
  }
  if (!owner.has("module directive")) return call(style, append ? "add_symbols" : "set_symbols", entries);
  const clause = literal(style, ion.sexp(), [symbol("symbols"), ...(append ? [symbol("_")] : []), list]);
  return { ...literal(style, ion.sexp(), [symbol("module"), symbol("_"), clause]), annotations: ["$ion"] };
}

/**
 * Declares the symbols that `expressions` need, as the twists of the first of them ask.
 * There is no declaration when none is needed or asked for.
 */
export function declareSymbols(
  format: Format,
  expressions: readonly Expression[],
  previous: SymbolTable,
): { table: SymbolTable; declaration?: Expression } {
  const version = versionOf(format);
  const owner = expressions[0]!.style;
  const append = owner.has("appended symbols");
  const reachesSystem = previous.reachesSystem && !(version === "1.1" && owner.wants("symbol table struct"));
  const table = append ? previous : new SymbolTable(version, reachesSystem);
  const addressed = new Set(
    expressions.flatMap((expression) => [...addressedTexts(format, expression, false)]),
  );
  const needed = [...addressed].filter((text) => table.find(text) === undefined);
  if (needed.length === 0 && !wantsTable(format, owner)) return { table: previous };

  if (!append) owner.has("new symbol table");
  owner.note("local symbols");
  const unused = Array.from(
    { length: owner.pick("unused symbols", UNUSED_COUNTS) ?? 0 },
    (_, index) => `u${index}`,
  );
  const twice = owner.pick("symbol declared twice", [["u", "u"], ["name"]]) ?? [];
  const declare = version === "1.0" ? table10 : table11;
  return { table, declaration: declare([...unused, ...twice, ...needed], append, table, owner) };
}
