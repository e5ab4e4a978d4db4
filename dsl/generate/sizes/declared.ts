import { BINARY, fromHex, header, SORTED_STRUCT, typed, type TypeName, varUInt } from "./binary.js";
import type { SizedDocument, SizeFamily } from "./family.js";
import { type Code, documentOf, invalidDocument, type Syntax } from "./piece.js";
import { rulesOf } from "./rules.js";
import { stepsOf } from "./steps.js";
import { absentImport, byId, FIRST_LOCAL_ID, NAME, ROLE_NAMES, ROLES, symbolTable } from "./symbols.js";

// Tiny documents that declare huge numbers. A size is the exponent of a power of two.

const UNIT = "bits";
const POWERS = stepsOf({ everywhere: [31, 32, 63, 64], bytesEach: 0 });

/**
 * Two invalid families. Just under a power, adding a position overflows. Just over it, a reader that drops
 * the high bits is left with `harmless`, and finds nothing wrong.
 */
function eitherSide(
  syntax: Syntax,
  name: string,
  rules: readonly string[],
  subject: string,
  harmless: number,
  make: (declared: bigint) => Code,
): SizeFamily[] {
  return Object.entries({ under: -1, over: harmless }).map(([side, offset]) => ({
    name: `declared/${name}/${side}/${syntax.encoding}`,
    encoding: syntax.encoding,
    unit: UNIT,
    rules,
    invalid: true,
    steps: POWERS,
    recipe: (size) => `${subject} 2^${size} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`,
    build: (size) => invalidDocument(syntax, make(2n ** BigInt(size) + BigInt(offset))),
  }));
}

const CONTENTS = {
  padding: "00 00",
  int: "01 02",
  "negative-int": "01 02",
  decimal: "C1 0F",
  timestamp: "C0 0F DB",
  symbol: "04",
  string: "61 62",
  clob: "61 62",
  blob: "61 62",
  list: "21 01",
  sexp: "21 01",
  struct: "84 20",
  wrapper: "81 84 20",
} satisfies Partial<Record<TypeName, string>>;

function overlong(name: string, hex: string, make: (length: bigint, content: Code) => Code): SizeFamily[] {
  const content = fromHex(hex);
  const subject = `${content.length} bytes of ${name.replaceAll("-", " ")}, whose length is given as`;
  return eitherSide(
    BINARY,
    `${name}-length`,
    rulesOf("binary", "overrun"),
    subject,
    content.length,
    (length) => make(length, content),
  );
}

export const DECLARED_LENGTHS: readonly SizeFamily[] = [
  ...Object.entries(CONTENTS).flatMap(([type, hex]) =>
    overlong(type, hex, (length, content) => header(type as TypeName, length) + content),
  ),
  ...overlong("sorted-struct", CONTENTS.struct, (length, fields) => SORTED_STRUCT + varUInt(length) + fields),
  ...overlong("annotations", "84", (length, ids) => typed("wrapper", `${varUInt(length)}${ids}\x20`)),
  ...overlong("contained-string", CONTENTS.string, (length, text) =>
    typed("list", header("string", length) + text),
  ),
  ...overlong("annotated-string", CONTENTS.string, (length, text) =>
    typed("wrapper", `\x81\x84${header("string", length)}${text}`),
  ),
];

/** Valid: an absent import takes up IDs until the local symbol has this one. */
function afterImport(syntax: Syntax, id: bigint, isUsed: boolean): SizedDocument {
  const imports = syntax.sequence("list", [absentImport(syntax, 0, id - BigInt(FIRST_LOCAL_ID))]);
  const name = isUsed ? byId("local", id) : NAME;
  const uses = ROLE_NAMES.map((role) => ROLES[role](syntax, name));
  return documentOf(syntax, [symbolTable(syntax, ["local"], imports), ...uses]);
}

export function declaredIds(syntax: Syntax): SizeFamily[] {
  const { encoding } = syntax;
  const valid = { encoding, unit: UNIT, rules: rulesOf(encoding, "huge-import") };
  return [
    ...ROLE_NAMES.flatMap((role) => {
      const subject = `no symbol table, and one ${role.replace("-", " ")} with the ID`;
      const make = (id: bigint): Code => ROLES[role](syntax, byId("", id)).code;
      return eitherSide(syntax, `${role}-id`, rulesOf(encoding, "range"), subject, Number(NAME.id), make);
    }),
    {
      ...valid,
      name: `declared/local-id/${encoding}`,
      // The reference resolves no ID beyond 2^53.
      steps: stepsOf({ everywhere: [16], plain: [31, 32], bytesEach: 0 }),
      recipe: (size) => `an absent import, and after it a local symbol with the ID 2^${size}`,
      build: (size) => afterImport(syntax, 2n ** BigInt(size), true),
    },
    {
      ...valid,
      name: `declared/max-id/${encoding}`,
      steps: stepsOf({ everywhere: [16], plain: [31, 32, 63, 64], bytesEach: 0 }),
      recipe: (size) => `an absent import with a max_id of 2^${size}, and then only system symbols`,
      build: (size) => afterImport(syntax, 2n ** BigInt(size) + BigInt(FIRST_LOCAL_ID), false),
    },
  ];
}
