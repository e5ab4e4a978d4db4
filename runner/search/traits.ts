import type { Decimal, Int, Timestamp, Value } from "../../codec/index.js";
import { type Name, type PlanNode, utcFields } from "../../dsl/generate/index.js";

// A trait is something about a value that a library might get wrong. Ordinary values, such as `1` and
// `"a"`, have only their type, so whatever else survives shrinking is part of the cause.

type Trait = string | false;

/** One trait for each step reached, so that a larger value has all the traits of a smaller one. */
function scale(amount: number, unit: string, steps: readonly number[]): string[] {
  return steps.filter((step) => amount >= step).map((step) => `${step}+ ${unit}`);
}

/** Keeps only the highest step of each scale. */
export function withoutImplied(traits: readonly string[]): string[] {
  const steps = traits.map((trait) => /^(\d+)\+ (.*)$/.exec(trait));
  const isBelow = (step: RegExpExecArray): boolean =>
    steps.some((other) => other && other[2] === step[2] && Number(other[1]) > Number(step[1]));
  return traits.filter((_, index) => !steps[index] || !isBelow(steps[index]));
}

const CHARACTERS = Object.entries({
  NUL: /\0/,
  "line end": /[\r\n]/,
  "control character": /\p{Cc}/u,
  quote: /['"]/,
  backslash: /\\/,
  punctuation: /[ !#%&(-/:-@[\]^`{-~]/,
  "non-ASCII": /[^\0-\x7f]/,
  "U+FEFF": /\ufeff/,
  "U+FFFD": /\ufffd/,
  "astral character": /[\u{10000}-\u{10ffff}]/u,
});

function textTraits(text: string, size = Buffer.byteLength(text)): Trait[] {
  const characters = CHARACTERS.map(([trait, pattern]) => pattern.test(text) && trait);
  return [text === "" && "empty", ...characters, ...scale(size, "bytes", [2, 14, 16, 128, 256, 16383])];
}

function nameTraits(name: Name): Trait[] {
  if (name === undefined) return ["$0"];
  // This one is the ordinary symbol where any other would need a table.
  if (name === "name") return ["system text"];
  return [
    ...textTraits(name),
    /^(null|true|false|nan|inf)/.test(name) && "text like a keyword",
    /^\$\d/.test(name) && "text like a symbol ID",
    name.startsWith("$ion") && "$ion text",
  ];
}

function numberTraits(negative: boolean, magnitude: Int): Trait[] {
  return [
    negative && "negative",
    magnitude === 0 && "zero",
    ...scale(magnitude.toString(2).length, "bits", [4, 8, 32, 54, 64, 65]),
  ];
}

function decimalTraits({ negative, magnitude, exponent }: Decimal): Trait[] {
  return [
    ...numberTraits(negative, magnitude),
    exponent < 0 && "negative exponent",
    exponent > 0 && "positive exponent",
    Math.abs(Number(exponent)) >= 64 && "large exponent",
  ];
}

function floatTraits(value: number): Trait[] {
  const magnitude = Math.abs(value);
  return [
    (value < 0 || Object.is(value, -0)) && "negative",
    value === 0 && "zero",
    Number.isNaN(value) && "nan",
    magnitude === Infinity && "infinity",
    magnitude > 0 && magnitude < 2 ** -14 && "tiny",
    magnitude >= 2 ** 53 && magnitude < Infinity && "huge",
    !Object.is(Math.fround(value), value) && "double precision",
  ];
}

function timestampTraits(value: Timestamp): Trait[] {
  const { precision, year, offset, fraction } = value;
  const timed = precision === "minute" || precision === "second";
  return [
    (precision === "month" || precision === "day") && `${precision} precision`,
    timed && "time of day",
    precision === "second" && "seconds",
    year < 1970 && "before 1970",
    year < 1583 && "before 1583",
    year < 100 && "before 100",
    year > 2097 && "after 2097",
    value.month === 2 && value.day === 29 && "leap day",
    timed && offset === null && "unknown offset",
    Boolean(offset) && "offset",
    (offset ?? 0) < 0 && "negative offset",
    Math.abs(offset ?? 0) > 14 * 60 && "offset beyond 14 hours",
    utcFields(value).day !== value.day && "another day in UTC",
    ...scale(-Number(fraction?.exponent ?? 0), "fraction digits", [1, 4, 7, 10, 19]),
    fraction?.magnitude === 0 && "zero fraction",
  ];
}

function contentTraits(content: Value): Trait[] {
  if (content.value === null) return [content.type !== "null" && "typed null"];
  switch (content.type) {
    case "int":
      return numberTraits(content.value < 0, content.value < 0 ? -content.value : content.value);
    case "float":
      return floatTraits(content.value);
    case "decimal":
      return decimalTraits(content.value);
    case "timestamp":
      return timestampTraits(content.value);
    case "string":
      return textTraits(content.value);
    case "symbol":
      return nameTraits(content.value.text);
    case "blob":
    case "clob":
      return textTraits(Buffer.from(content.value).toString("latin1"), content.value.length);
    default:
      return [];
  }
}

/** The traits of the node itself, not those of its children. */
export function traitsOf({ name, annotations, content, children }: PlanNode, inStruct: boolean): string[] {
  const isStruct = content.type === "struct";
  const traits = [
    content.type,
    ...contentTraits(content),
    ...(inStruct ? nameTraits(name) : []),
    ...scale(annotations.length, "annotations", [1, 2, 3]),
    ...annotations.flatMap(nameTraits),
    ...scale(children.length, "children", [1, 2]),
    isStruct && new Set(children.map((child) => child.name)).size < children.length && "repeated field name",
  ];
  return traits.filter((trait) => trait !== false);
}
