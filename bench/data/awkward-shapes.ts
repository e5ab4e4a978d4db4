import {
  difference,
  equivalent,
  importedToken,
  ion,
  load,
  makeValue,
  serialize,
  textToken,
  type Value,
} from "../../codec/index.js";
import { times } from "../../fuzz/random.js";

/** Makes an input with `size` parts, and gives work on it that says whether it came out right. */
export type Shape = (size: number) => () => boolean;

const joined = (size: number, make: (index: number) => string): string => times(size, make).join("\n");

function loadsAs(document: string, count: number): () => boolean {
  return () => load(document).length === count;
}

function repeatedNames(size: number): Value[] {
  const fields = times(size, (index) => ({ name: textToken("a"), value: ion.int(index) }));
  return [makeValue("struct", fields), makeValue("struct", fields.toReversed())];
}

/** Inputs on which a plain approach takes quadratic time. */
export const AWKWARD_SHAPES: Readonly<Record<string, Shape>> = {
  "compare structs whose fields share one name": (size) => {
    const [left, right] = repeatedNames(size);
    return () => equivalent(left!, right!);
  },
  "diff such structs": (size) => {
    const [left, right] = [repeatedNames(size)[0]!, repeatedNames(size + 1)[1]!];
    return () => difference(left, right).length === 1;
  },
  "diff deeply nested lists": (size) => {
    const [left, right] = ["1", "2"].map((core) =>
      load(`${"[0,".repeat(size)}${core}${"]".repeat(size)}`, { limits: { maxDepth: size } }),
    );
    return () => difference(left!, right!)[0]?.path.length === size + 1;
  },
  "append to a symbol table": (size) =>
    loadsAs(
      joined(
        size,
        (index) => `$ion_symbol_table::{imports:$ion_symbol_table,symbols:["s${index}"]} $${index + 10}`,
      ),
      size,
    ),
  "add macros": (size) =>
    loadsAs(`$ion_1_1 ${joined(size, (index) => `(:add_macros (macro m${index} () 0)) (:m${index})`)}`, size),
  "look up in many active modules": (size) => {
    const modules = joined(size, (index) => `$ion::(module m${index} (macros (macro m () 0)) (symbols [a]))`);
    const uses = joined(size, (index) => `(:m${index}::m) (:${index}) $${index + 1}`);
    return loadsAs(
      `$ion_1_1 ${modules} $ion::(encoding ${joined(size, (index) => `m${index}`)}) ${uses}`,
      size * 3,
    );
  },
  "compile invocations of a long signature": (size) => {
    const wide = `(macro wide (${joined(size, (index) => `p${index}?`)}) 0)`;
    return loadsAs(`$ion_1_1 (:add_macros ${wide} (macro m () (${"(.wide)".repeat(size)}))) 0`, 1);
  },
  "find the column of each value on one line": (size) => {
    const document = '["é"] '.repeat(size);
    return () => load(document, { spans: true }).at(-1)?.span?.column === (size - 1) * 6 + 1;
  },
  "write symbols from ever more imports": (size) => {
    const values = times(size, (index) => ion.symbol(importedToken(`t${index}`, 1)));
    return () => serialize(values, { format: "binary" }).length < size * 400;
  },
};
