import { ion } from "../../../codec/index.js";
import { letters, mixedWidths, octets } from "./content.js";
import type { SizeFamily } from "./family.js";
import { bytesOf, documentOf, lob, type Part, type Piece } from "./piece.js";
import { place, placedRecipe, type Placement, PLACEMENT_NAMES } from "./placements.js";
import { rulesOf } from "./rules.js";
import { around, largeSizes, stepsOf } from "./steps.js";
import { TEXT } from "./text.js";

interface Kind {
  /** Completes "N bytes". */
  readonly subject: string;
  /** Bytes of text for each byte of content, at most. */
  readonly bytesEach?: number;
  make(length: number): Part;
}

function longString(length: number): Piece {
  const text = letters(length).replaceAll("qq", "q\n");
  return { code: `'''${text}'''`, value: ion.string(text) };
}

function escapedString(length: number): Piece {
  const content = letters(length);
  const code = content.replaceAll("n", "\\n").replaceAll("x", "\\x78").replaceAll("u", "\\u0075");
  return { code: `"${code}"`, value: ion.string(content.replaceAll("n", "\n")) };
}

function clob(length: number): Piece {
  const content = letters(length);
  return { code: `{{"${content}"}}`, value: lob("clob", content) };
}

function blob(length: number): Piece {
  const content = octets(length);
  return { code: `{{${bytesOf(content).toString("base64")}}}`, value: lob("blob", content) };
}

const KINDS: Record<string, Kind> = {
  string: { subject: "in a string", make: (length) => TEXT.string(letters(length)) },
  "non-ascii-string": {
    subject: "in a string of characters of every width",
    make: (length) => TEXT.string(mixedWidths(length)),
  },
  "escaped-string": { subject: "in a string with escapes", bytesEach: 8, make: escapedString },
  "long-string": { subject: "in a long string of many lines", make: longString },
  clob: { subject: "in a clob", make: clob },
  blob: { subject: "in a blob", bytesEach: 4 / 3, make: blob },
  "line-comment": { subject: "in a // comment", make: (length) => `//${letters(length)}` },
  "block-comment": { subject: "in a /* comment */", make: (length) => `/*${letters(length)}*/` },
  whitespace: { subject: "of spaces", make: (length) => " ".repeat(length) },
};

/** Text has no thresholds of its own. These are the ones that a library meets as it writes binary. */
function family(name: string, placement: Placement): SizeFamily {
  const kind = KINDS[name]!;
  const { subject, bytesEach = 1 } = kind;
  const isBare = placement === "bare";
  return {
    name: `length/${name}/${placement}/text`,
    encoding: "text",
    unit: "bytes",
    rules: rulesOf("text", name),
    least: 0,
    steps: stepsOf({
      everywhere: [...around(14, 2 ** 7), ...(isBare ? [2 ** 14] : [])],
      plain: [...around(2 ** 14), ...(isBare && name === "string" ? [2 ** 21] : [])],
      raised: [...around(2 ** 21), ...(isBare ? largeSizes(bytesEach) : [])],
      bytesEach,
    }),
    recipe: (size) => placedRecipe(placement, `${size} bytes ${subject}`),
    build(size) {
      const part = kind.make(size);
      return documentOf(TEXT, [typeof part === "string" ? part : place(TEXT, placement, part)]);
    },
  };
}

function placementsOf(kind: string): readonly Placement[] {
  if (kind === "string") return PLACEMENT_NAMES;
  return kind === "clob" || kind === "blob" ? ["bare", "contained-annotated"] : ["bare"];
}

export const TEXT_LENGTHS: readonly SizeFamily[] = Object.keys(KINDS).flatMap((kind) =>
  placementsOf(kind).map((placement) => family(kind, placement)),
);
