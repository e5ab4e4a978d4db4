import {
  decimal,
  importedToken,
  ion,
  ION_TYPES,
  SYMBOL_ZERO,
  type SymbolToken,
  textToken,
  type Timestamp,
  timestamp,
  type Value,
} from "../../codec/index.js";
import { type Random, times } from "../random.js";

const WORDS = [
  "",
  "a",
  "b",
  "name",
  "null",
  "nan",
  "$7",
  "$ion_1_1",
  "+",
  "//",
  "a b",
  "é",
  "🙂",
  "'''",
  '"\\',
];
const CHARACTERS = [..."ab \t\r\n\0\x7f\x80\"'\\é中\ufeff\ufffd\uffff🙂"];

/** Near a power of two, where encodings change width. */
function anyInt(random: Random): bigint {
  const bits = random.chance(0.6) ? random.below(17) : random.below(80);
  return (2n ** BigInt(bits) + BigInt(random.between(-2, 1))) * random.pick([1n, -1n]);
}

function anyText(random: Random): string {
  if (random.chance(0.5)) return random.pick(WORDS);
  const alphabet = times(random.between(1, 3), () => random.pick(CHARACTERS));
  return times(random.below(random.chance(0.1) ? 400 : 18), () => random.pick(alphabet)).join("");
}

function anyToken(random: Random): SymbolToken {
  if (random.chance(0.95)) return textToken(anyText(random));
  return random.chance(0.5) ? SYMBOL_ZERO : importedToken(random.pick(["t", "u"]), random.between(1, 300));
}

function anyFloat(random: Random): number {
  if (random.chance(0.3)) return random.pick([0, -0, NaN, Infinity, -Infinity, 5e-324, 65504, 1e21, 1e23]);
  const digits = random.chance(0.5) ? random.between(-9999, 9999) : random.fraction();
  return Number(`${digits.toFixed(random.below(18))}e${random.between(-25, 25)}`);
}

function anyTimestamp(random: Random): Timestamp {
  const places = random.pick([1, 3, 6, 9, 20]);
  const fields = Object.entries({
    month: random.between(1, 12),
    day: random.pick([1, 28]),
    hour: random.pick([0, 12, 23]),
    minute: random.below(60),
    offset: random.pick([null, 0, 1, -15, 840, -1439]),
    second: random.below(60),
    fraction: decimal(random.below(10 ** Math.min(places, 9)), -places),
  }).slice(0, random.pick([0, 1, 2, 5, 6, 7]));
  return timestamp({
    year: random.pick([2, 1969, 1970, 2024, 2097, 2098, 9998]),
    ...Object.fromEntries(fields),
  });
}

function unannotated(random: Random, depth: number): Value {
  const type = random.pick(depth > 0 && random.chance(0.3) ? ION_TYPES.slice(-3) : ION_TYPES);
  const children = (): Value[] => times(depth > 0 ? random.below(4) : 0, () => anyValue(random, depth - 1));
  if (type === "null" || random.chance(0.05)) return ion.null(type);
  switch (type) {
    case "bool":
      return ion.bool(random.chance(0.5));
    case "int":
      return ion.int(anyInt(random));
    case "float":
      return ion.float(anyFloat(random));
    case "decimal":
      return ion.decimal(
        decimal(anyInt(random), random.chance(0.8) ? random.between(-24, 3) : anyInt(random)),
      );
    case "timestamp":
      return ion.timestamp(anyTimestamp(random));
    case "symbol":
      return ion.symbol(anyToken(random));
    case "string":
      return ion.string(anyText(random));
    case "blob":
    case "clob":
      return ion[type](new Uint8Array(Buffer.from(anyText(random))));
    case "struct":
      return ion.struct(...children().map((child): [SymbolToken, Value] => [anyToken(random), child]));
    default:
      return ion[type](...children());
  }
}

/** A valid value of any type, rich in edge cases. */
export function anyValue(random: Random, depth = 3): Value {
  const value = unannotated(random, depth);
  if (random.chance(0.85)) return value;
  return ion.annotated(
    times(random.between(1, 4), () => anyToken(random)),
    value,
  );
}
