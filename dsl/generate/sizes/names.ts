import { letters } from "./content.js";
import type { SizeFamily } from "./family.js";
import { documentOf, type Name, type Piece, type Syntax, times } from "./piece.js";
import { rulesOf } from "./rules.js";
import { around, largeSizes, stepsOf } from "./steps.js";
import { declare, type Role, ROLE_NAMES, ROLES } from "./symbols.js";

/** Members of each language's objects, maps and strings, and of the classes that libraries give values. */
const HOST_NAMES = {
  javascript: `length size name value constructor prototype toString valueOf toJSON hasOwnProperty isPrototypeOf
    get set has delete keys values entries forEach fields elements then undefined NaN Infinity
    __defineGetter__ __lookupGetter__ __proto__`,
  python: `items keys values get pop update copy clear append add_item text sid self None True ion_type
    ion_annotations __class__ __dict__ __init__ __len__ __hash__ __eq__ __getitem__ __getattr__ __slots__`,
  // The last two have one hash code.
  java: `hashCode equals toString getClass clone class this size isEmpty length iterator entrySet Aa BB`,
};

function used(syntax: Syntax, role: Role, names: readonly Name[]): Piece[] {
  const alone = names.map((name) => ROLES[role](syntax, name));
  if (role === "symbol") return alone;
  if (role === "annotation") return [...alone, syntax.annotated(names, syntax.struct([]))];
  return [...alone, syntax.struct(names.map((name) => [name, ROLES[role](syntax, name)]))];
}

function hostFamily(syntax: Syntax, role: Role, language: string, words: readonly string[]): SizeFamily {
  const firstWords = (count: number): string[] => times(count, (index) => words[index % words.length]!);
  return {
    name: `names/${language}/${role}/${syntax.encoding}`,
    encoding: syntax.encoding,
    unit: "names",
    rules: rulesOf(syntax.encoding, role),
    least: 1,
    steps: stepsOf({ everywhere: [words.length] }),
    recipe: (size) => `each as ${role.replace("-", " ")}: ${firstWords(size).join(" ")}`,
    build(size) {
      const { table, names } = declare(syntax, firstWords(size));
      return documentOf(syntax, [table, ...used(syntax, role, names)]);
    },
  };
}

/** In binary the text stands in a table, whose wrapper, struct and list reach 14 and 128 before it does. */
const TABLE_CROSSINGS = around(8, 11, 13, 119, 123, 126);

function lengthFamily(syntax: Syntax, role: Role): SizeFamily {
  const isValue = role === "symbol";
  const tableSizes = isValue && syntax.encoding === "binary" ? TABLE_CROSSINGS : [];
  return {
    name: `length/${role}/bare/${syntax.encoding}`,
    encoding: syntax.encoding,
    unit: "bytes",
    rules: rulesOf(syntax.encoding, "symbol-length", role),
    least: 1,
    steps: stepsOf({
      everywhere: [...around(14, 2 ** 7), 2 ** 14, ...tableSizes],
      plain: around(2 ** 14),
      raised: [...around(2 ** 21), ...(isValue ? largeSizes() : [])],
    }),
    recipe: (size) => `one ${role.replace("-", " ")} of ${size} letters`,
    build(size) {
      const { table, names } = declare(syntax, [letters(size)]);
      return documentOf(syntax, [table, ROLES[role](syntax, names[0]!)]);
    },
  };
}

export function nameLengths(syntax: Syntax): SizeFamily[] {
  return ROLE_NAMES.map((role) => lengthFamily(syntax, role));
}

export function hostNames(syntax: Syntax): SizeFamily[] {
  return Object.entries(HOST_NAMES).flatMap(([language, words]) =>
    ROLE_NAMES.map((role) => hostFamily(syntax, role, language, words.split(/\s+/))),
  );
}
