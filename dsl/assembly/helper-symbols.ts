import { type Element, fieldsOf, ion, makeValue, type SymbolToken, type Value } from "../../codec/index.js";
import {
  ByteBuffer,
  fail,
  ION_1_0_SYSTEM_TEXTS,
  RawBinary10Writer,
  type SymbolList,
  writeElements,
} from "../../codec/internal.js";
import type { DraftDocument } from "./draft-document.js";

const SYMBOL_TABLE = "$ion_symbol_table";
/** Many libraries keep IDs in 32 bits, and a helper must not be what breaks them. */
const MAX_HELPER_ID = 2 ** 31 - 1;

const systemId = (text: string): number => ION_1_0_SYSTEM_TEXTS.indexOf(text) + 1;

/**
 * Binary Ion 1.0 has no inline text, so an abstract fragment's symbols are appended to the table under test.
 * That table is declared again, without them, before anything that could notice they are there.
 */
export class HelperSymbols {
  private readonly ids = new Map<string, number>();
  /** The table under test, while helpers follow it. */
  private underTest: { symbols: SymbolList; maxId: number } | undefined = undefined;

  constructor(
    private readonly draft: DraftDocument,
    private readonly addressOf: (token: SymbolToken) => number,
  ) {}

  /** For when the table has been replaced. */
  forget(): void {
    this.ids.clear();
    this.underTest = undefined;
  }

  remove(): void {
    const runs = this.underTest?.symbols.runs();
    if (runs === undefined) return;
    const imports = runs.flatMap(({ table, size }) =>
      table
        ? [
            ion.struct(
              ["name", ion.string(table.name)],
              ["version", ion.int(table.version)],
              ["max_id", ion.int(size)],
            ),
          ]
        : [],
    );
    this.declare(
      makeValue("list", imports),
      runs.flatMap(({ table, texts }) => (table ? [] : texts)),
    );
    this.forget();
  }

  write(element: Element): void {
    const { texts, addresses } = this.symbolsOf(element);
    const maxId = this.underTest?.maxId ?? this.draft.context().symbols.maxId;
    const means = (token: SymbolToken | null | undefined, text: string): boolean =>
      token?.text === text ||
      (token?.text === undefined && !!token && this.textAt(this.addressOf(token)) === text);
    const isTable = element.type === "struct" && means(element.annotations[0], SYMBOL_TABLE);
    const appends =
      isTable &&
      fieldsOf(element as Value)?.some(
        ({ name, value }) =>
          means(name, "imports") && value.type === "symbol" && means(value.value, SYMBOL_TABLE),
      );
    if (appends || addresses.some((address) => address > maxId)) this.remove();
    const added = [...texts].filter((text) => !this.ids.has(text));
    if (added.length > 0) {
      const lastId = maxId + this.ids.size + added.length;
      if (
        appends ||
        lastId > MAX_HELPER_ID ||
        addresses.some((address) => address > maxId && address <= lastId)
      ) {
        fail("unwritable", "the symbols that binary Ion 1.0 needs would disturb the table under test");
      }
      this.append(added, maxId);
    }
    this.writeRaw(element, this.draft.out, (token) =>
      token.text === undefined ? this.addressOf(token) : systemId(token.text) || this.ids.get(token.text)!,
    );
    if (isTable) this.forget();
  }

  private textAt(address: number): string | undefined {
    const { symbols } = this.draft.context();
    return address <= (this.underTest ?? symbols).maxId ? symbols.resolve(address).text : undefined;
  }

  private symbolsOf(element: Element): { texts: Set<string>; addresses: number[] } {
    const found = { texts: new Set<string>(), addresses: [] as number[] };
    this.writeRaw(element, new ByteBuffer(), (token) => {
      if (token.text === undefined) found.addresses.push(this.addressOf(token));
      else if (systemId(token.text) === 0) found.texts.add(token.text);
      return 0;
    });
    return found;
  }

  private append(texts: readonly string[], maxId: number): void {
    const isEmpty = maxId + this.ids.size === ION_1_0_SYSTEM_TEXTS.length;
    this.underTest ??= { symbols: this.draft.context().defaultModule.symbols, maxId };
    for (const text of texts) this.ids.set(text, maxId + this.ids.size + 1);
    this.declare(isEmpty ? undefined : ion.symbol(SYMBOL_TABLE), texts);
  }

  private declare(imports: Value | undefined, texts: readonly (string | undefined)[]): void {
    const symbols = makeValue(
      "list",
      texts.map((text) => makeValue("string", text ?? null)),
    );
    const table = imports
      ? ion.struct(["imports", imports], ["symbols", symbols])
      : ion.struct(["symbols", symbols]);
    this.writeRaw(ion.annotated([SYMBOL_TABLE], table), this.draft.out, ({ text }) => systemId(text!));
  }

  private writeRaw(element: Element, out: ByteBuffer, encode: (token: SymbolToken) => number): void {
    writeElements(new RawBinary10Writer(out), [element], encode);
  }
}
