import type { IonVersion } from "../../../codec/index.js";
import type { Format } from "../plans/format.js";
import type { Name } from "../plans/plan.js";
import type { Style } from "./style.js";

const SYSTEM_1_0 =
  "$ion $ion_1_0 $ion_symbol_table name version imports symbols max_id $ion_shared_symbol_table".split(" ");

const SYSTEM_1_1 = [
  ...SYSTEM_1_0,
  ..."encoding $ion_literal $ion_shared_module macro macros module export import".split(" "),
  ..."flex_symbol flex_int flex_uint uint8 uint16 uint32 uint64 int8 int16 int32 int64".split(" "),
  ...["float16", "float32", "float64", "", "for", "literal", "if_none", "if_some", "if_single", "if_multi"],
  ..."none values default meta repeat flatten delta sum annotate make_string make_symbol".split(" "),
  ..."make_decimal make_timestamp make_blob make_list make_sexp make_field make_struct".split(" "),
  ..."parse_ion set_symbols add_symbols set_macros add_macros use".split(" "),
];

/** The place of a text among the system symbols of Ion 1.1, from 1; 0 if it is none of them. */
export function systemIndex(text: string): number {
  return SYSTEM_1_1.indexOf(text) + 1;
}

/** How a symbol with known text is written. */
export function symbolForm(format: Format, text: string, style: Style): "address" | "text" | "system" {
  if (format === "1.0 binary") return "address";
  if (format !== "1.1 binary") return style.has("symbol ID") ? "address" : "text";
  if (style.wants("system symbol") && systemIndex(text) > 0 && style.has("system symbol")) return "system";
  return style.has("inline text") ? "text" : "address";
}

/** The symbol IDs that a reader will have assigned at one point of a document. */
export class SymbolTable {
  private readonly ids = new Map<string, number>();
  private size = 0;

  /**
   * `reachesSystem` says whether Ion 1.1's system symbols and macros may be used by plain address.
   * The draft does not settle that after a symbol table struct.
   */
  constructor(
    private readonly version: IonVersion,
    readonly reachesSystem = true,
  ) {
    if (version === "1.0") for (const text of SYSTEM_1_0) this.add(text);
  }

  /** A text keeps its lowest ID (symbols.md "Semantics"). */
  add(text: Name): void {
    this.size++;
    if (text !== undefined && !this.ids.has(text)) this.ids.set(text, this.size);
  }

  skip(count: number): void {
    this.size += count;
  }

  find(text: string): number | undefined {
    const id = this.ids.get(text);
    if (id !== undefined || this.version === "1.0" || !this.reachesSystem) return id;
    // In Ion 1.1 the system symbols stand behind the document's own.
    return systemIndex(text) > 0 ? this.size + systemIndex(text) : undefined;
  }

  idOf(name: Name): number {
    const id = name === undefined ? 0 : this.find(name);
    if (id === undefined) throw new Error(`the symbol ${JSON.stringify(name)} was never declared`);
    return id;
  }
}
