import type { Draft, Primitive } from "./draft.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

const SYSTEM_MACROS = [
  ["none", ""],
  ["values", "v*"],
  ["default", "expr* fallback*"],
  ["meta", "any*"],
  ["repeat", "n value*"],
  ["flatten", "seq*"],
  ["delta", "deltas*"],
  ["sum", "a b"],
  ["annotate", "ann* value"],
  ["make_string", "text*"],
  ["make_symbol", "text*"],
  ["make_decimal", "coefficient exponent"],
  ["make_timestamp", "year month? day? hour? minute? second? offset?"],
  ["make_blob", "lob*"],
  ["make_list", "seq*"],
  ["make_sexp", "seq*"],
  ["make_field", "name value"],
  ["make_struct", "struct*"],
  ["parse_ion", "data"],
  ["set_symbols", "text*"],
  ["add_symbols", "text*"],
  ["set_macros", "def*"],
  ["add_macros", "def*"],
  ["use", "name version?"],
] as const;

const FIXED_INTS = [1, 2, 4, 8].flatMap((width): Primitive[] => [
  { name: `uint${width * 8}`, type: "int", signed: false, width },
  { name: `int${width * 8}`, type: "int", signed: true, width },
]);

/** The draft that the official suite tests. docs/ion-1-1.md says how it differs from the book. */
export const JUNE_2025: Draft = {
  systemSymbols: [
    ...words("$ion $ion_1_0 $ion_symbol_table name version imports symbols max_id $ion_shared_symbol_table"),
    ...words("encoding $ion_literal $ion_shared_module macro macros module export import"),
    ...words("flex_symbol flex_int flex_uint uint8 uint16 uint32 uint64 int8 int16 int32 int64"),
    ...words("float16 float32 float64"),
    "",
    ...words("for literal if_none if_some if_single if_multi"),
    ...SYSTEM_MACROS.map(([name]) => name),
  ],
  systemMacros: SYSTEM_MACROS,
  primitives: [
    ...FIXED_INTS,
    { name: "flex_uint", type: "int", signed: false, width: "flex" },
    { name: "flex_int", type: "int", signed: true, width: "flex" },
    { name: "float16", type: "float", width: 2 },
    { name: "float32", type: "float", width: 4 },
    { name: "float64", type: "float", width: 8 },
    { name: "flex_sym", type: "symbol" },
    { name: "flex_symbol", type: "symbol" },
    { name: "flex_string", type: "string" },
  ],
  systemModule: "$ion",
  defaultModule: "_",
  directiveAnnotation: "$ion",
  literalAnnotation: "$ion_literal",
  moduleClauses: { import: "import", module: "module", macros: "macros", symbols: "symbols" },
  operators: { invocation: ".", variable: "%", group: ".." },
};
