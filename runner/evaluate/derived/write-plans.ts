import { Catalog, forEachToken, ion, makeValue, type SharedTable, type Value } from "../../../codec/index.js";
import type { WriteRequest, WriterOffer } from "../../implementations/interface/implementation.js";

export type WritePlan = Omit<WriteRequest, "writer">;

/** These bring symbols before and after the values under test, and use the first ones again at the end. */
const OPENING = ion.struct(["opening_name", ion.symbol("opening_symbol")]);
const CLOSING = ion.struct(["closing_name", ion.symbol("closing_symbol")]);
const MAX_FLUSHES = 8;
const MAX_IMPORTED = 300;

/** Two tables with about half of the symbols. Some are in both, and one is a system symbol, so the lowest ID matters. */
function importsFor(values: readonly Value[]): SharedTable[] {
  const texts = new Set<string>();
  forEachToken(values, ({ text }) => void (text && texts.size < MAX_IMPORTED && texts.add(text)));
  const half = [...texts].filter((_, index) => index % 2 === 0);
  return [
    { name: "first_shared", version: 1, symbols: [...new Set(["unused", ...half])] },
    {
      name: "second_shared",
      version: 2,
      symbols: [...new Set([...half.slice(0, 2), "name", "closing_symbol"])],
    },
  ];
}

export function catalogOf(imports: readonly SharedTable[]): Catalog {
  return new Catalog(
    imports.map(({ name, version, symbols }) =>
      ion.annotated(
        ["$ion_shared_symbol_table"],
        ion.struct(
          ["name", ion.string(name)],
          ["version", ion.int(version)],
          [
            "symbols",
            makeValue(
              "list",
              symbols.map((text) => ion.string(text!)),
            ),
          ],
        ),
      ),
    ),
  );
}

/** The values as they are, and then with each feature that the writer declares. */
export function* writePlans(
  values: readonly Value[],
  { imports, flushes, reuses }: WriterOffer,
): Generator<WritePlan> {
  yield { values };
  if (!imports && !flushes && !reuses) return;
  const framed = [OPENING].concat(values, CLOSING, OPENING);
  const early = Array.from({ length: Math.min(values.length, MAX_FLUSHES) }, (_, index) => index);
  const flushAfter = [...early, values.length, values.length + 1];
  if (flushes) yield { values: framed, flushAfter };
  if (imports) yield { values: framed, imports: importsFor(framed) };
  if (imports && flushes) yield { values: framed, imports: importsFor(framed), flushAfter };
  if (reuses) yield { earlier: [CLOSING].concat(values), values: framed };
}

export function describeWrite({ imports, flushAfter, earlier }: WritePlan): string {
  const tables = imports?.map(
    ({ name, version, symbols }) => `${name} ${version} ${JSON.stringify(symbols.slice(0, 12))}`,
  );
  const parts = [
    tables && `imports ${tables.join(" and ")}`,
    flushAfter && `flush after values ${flushAfter.join(", ")}`,
    earlier && "as the writer's second document",
  ];
  return parts.filter(Boolean).join("; ");
}
