import type { SizeFamily } from "./family.js";
import { documentOf, type Part, type Piece, type Syntax, times } from "./piece.js";
import { rulesOf } from "./rules.js";
import { around, type Ladder, stepsOf } from "./steps.js";
import {
  absentImport,
  byId,
  declare,
  FIRST_LOCAL_ID,
  NAME,
  SYMBOL_TABLE,
  symbolTable,
  VERSION,
} from "./symbols.js";

interface Count {
  readonly unit: string;
  /** Follows the size and the unit. */
  readonly recipe: string;
  readonly topics: readonly string[];
  readonly ladder: Ladder;
  make(syntax: Syntax, count: number): Part[];
}

const ONE_BYTE = around(2 ** 7, 2 ** 8);
/** A value costs far more to hold than to spell, and so counts for 16 bytes. */
const MANY: Ladder = { everywhere: ONE_BYTE, plain: [70_000], raised: [2 ** 20, 2 ** 22], bytesEach: 16 };
const TABLES: Ladder = { everywhere: [2, 300], plain: [1000], raised: [70_000], bytesEach: 64 };
const LEVELS: Ladder = { everywhere: [20, 100, 300, 1000] };

/** The period is prime, so that it is no buffer's length. */
const small = (syntax: Syntax, index: number): Piece => syntax.int(index % 97);
const smallValues = (syntax: Syntax, count: number): Piece[] => times(count, (at) => small(syntax, at));
const word = (index: number): string => `S${index.toString(36)}`;

function distinctFields(syntax: Syntax, count: number): Part[] {
  const { table, names } = declare(syntax, times(count, word));
  return [table, syntax.struct(names.map((name, index) => [name, small(syntax, index)]))];
}

function repeatedFields(syntax: Syntax, count: number): Part[] {
  const { table, names } = declare(syntax, ["k"]);
  return [table, syntax.struct(times(count, (index) => [names[0]!, small(syntax, index)]))];
}

function annotations(syntax: Syntax, count: number): Part[] {
  const { table, names } = declare(syntax, times(count, word));
  const annotated = syntax.annotated(names, syntax.int(1));
  return [table, annotated, syntax.sequence("list", [annotated, syntax.int(2)])];
}

/** Where an ID takes another byte, as a value or as a field name or annotation. */
const WIDER_IDS = around(2 ** 7, 2 ** 8, 2 ** 14, 2 ** 16, 2 ** 21);

function symbols(syntax: Syntax, count: number): Part[] {
  const names = times(count, (index) => byId(word(index), FIRST_LOCAL_ID + index));
  const edges = names.filter(({ id }, index) => index === count - 1 || WIDER_IDS.includes(Number(id)));
  const values = names.map((name) => syntax.symbol(name));
  return [
    symbolTable(syntax, times(count, word)),
    syntax.sequence("list", values),
    syntax.struct(edges.map((name) => [name, syntax.annotated([name], syntax.symbol(name))])),
  ];
}

function imports(syntax: Syntax, count: number): Part[] {
  const entries = times(count, (index) => absentImport(syntax, index, 2));
  return [
    symbolTable(syntax, ["local"], syntax.sequence("list", entries)),
    syntax.symbol(byId("local", FIRST_LOCAL_ID + 2 * count)),
  ];
}

function appends(syntax: Syntax, count: number): Part[] {
  const use = (index: number): Piece => syntax.symbol(byId(word(index), FIRST_LOCAL_ID + index));
  const table = (index: number): Part => symbolTable(syntax, [word(index)], syntax.symbol(SYMBOL_TABLE));
  return times(count, (index) => [table(index), use(index), use(index >> 1)]).flat();
}

function resets(syntax: Syntax, count: number, marker: Part[]): Part[] {
  const use = (index: number): Piece => syntax.symbol(byId(word(index), FIRST_LOCAL_ID));
  return times(count, (index) => [...marker, symbolTable(syntax, [word(index)]), use(index)]).flat();
}

/** A value follows each container, so that a reader must come back to every level. */
function nesting(type: "list" | "sexp" | "struct" | "mixed"): Count {
  const wrap = (syntax: Syntax, inner: Piece, level: number): Piece => {
    const chosen = type === "mixed" ? (["list", "sexp", "struct"] as const)[level % 3]! : type;
    const first = type === "mixed" ? syntax.annotated([NAME], inner) : inner;
    if (chosen !== "struct") return syntax.sequence(chosen, [first, small(syntax, level)]);
    return syntax.struct([
      [NAME, first],
      [VERSION, small(syntax, level)],
    ]);
  };
  return {
    unit: "levels",
    recipe: `of ${type === "mixed" ? "annotated lists, sexps and structs" : `${type}s`}, one inside another`,
    topics: ["depth", type === "mixed" ? "annotation" : type],
    ladder: LEVELS,
    make: (syntax, count) => [
      times(count, (level) => level).reduce((inner, level) => wrap(syntax, inner, level), syntax.int(0)),
    ],
  };
}

function elements(type: "list" | "sexp", ladder: Ladder): Count {
  return {
    unit: "elements",
    recipe: `in one ${type}`,
    topics: ["elements", type],
    ladder,
    make: (syntax, count) => [syntax.sequence(type, smallValues(syntax, count))],
  };
}

function count(unit: string, recipe: string, topic: string, ladder: Ladder, make: Count["make"]): Count {
  return { unit, recipe, topics: [topic], ladder, make };
}

export function counts(syntax: Syntax): SizeFamily[] {
  const { encoding } = syntax;
  const everywhere = encoding === "binary" ? [...ONE_BYTE, 200_000] : ONE_BYTE;
  const annotationCounts = {
    everywhere: [...around(12, 119, 124), 200, 300],
    raised: [70_000],
    bytesEach: 16,
  };
  const all: Record<string, Count> = {
    "list-elements": elements("list", { ...MANY, everywhere, plain: [200_000] }),
    "sexp-elements": elements("sexp", MANY),
    "top-level-values": count("values", "at the top level", "stream", MANY, smallValues),
    "distinct-fields": count("fields", "in one struct, each named apart", "elements", MANY, distinctFields),
    "repeated-fields": count("fields", "in one struct, all named k", "repeated-names", MANY, repeatedFields),
    annotations: count("annotations", "on one value", "annotation", annotationCounts, annotations),
    symbols: count("symbols", "in one table, each used by its ID", "table", MANY, symbols),
    imports: count("imports", "of absent tables, and a local symbol after them", "import", TABLES, imports),
    "table-appends": count("tables", "that each append a symbol", "append", TABLES, appends),
    "table-resets": count("tables", "that each replace the last", "reset", TABLES, (_, size) =>
      resets(syntax, size, []),
    ),
    "version-markers": count(
      "version markers",
      "that each begin a new table",
      "version-marker",
      TABLES,
      (_, size) => resets(syntax, size, [syntax.versionMarker]),
    ),
    "nested-lists": nesting("list"),
    "nested-sexps": nesting("sexp"),
    "nested-structs": nesting("struct"),
    "nested-mixed": nesting("mixed"),
  };
  return Object.entries(all).map(([name, each]) => ({
    name: `count/${name}/${encoding}`,
    encoding,
    unit: each.unit,
    rules: rulesOf(encoding, ...each.topics),
    least: 1,
    steps: stepsOf(each.ladder),
    recipe: (size) => `${size} ${each.unit} ${each.recipe}`,
    build: (size) => documentOf(syntax, each.make(syntax, size)),
  }));
}
