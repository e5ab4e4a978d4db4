import type { Decimal } from "../model/decimal.js";
import type { Int } from "../model/int.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";

// What values count for against `maxExpansionSize`: about their characters, bytes or digits.

const WORD = 2n ** 64n;

/** About the digits of an int too large to be quick; 0 for any other. */
export function sizeOfInt(value: Int): number {
  return typeof value === "number" || (value < WORD && value > -WORD) ? 0 : value.toString(16).length;
}

export function sizeOfDecimal({ magnitude, exponent }: Decimal): number {
  return sizeOfInt(magnitude) + sizeOfInt(exponent);
}

export function sizeOfToken({ text }: SymbolToken): number {
  return text === undefined ? 0 : text.length;
}

export function sizeOfScalar(value: Value): number {
  if (value.value === null) return 0;
  switch (value.type) {
    case "string":
    case "blob":
    case "clob":
      return value.value.length;
    case "int":
      return sizeOfInt(value.value);
    case "symbol":
      return sizeOfToken(value.value);
    case "decimal":
      return sizeOfDecimal(value.value);
    case "timestamp":
      return -Number(value.value.fraction?.exponent ?? 0);
    default:
      return 0;
  }
}
