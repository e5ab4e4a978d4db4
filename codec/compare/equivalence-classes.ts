import { createHash } from "node:crypto";
import { asBuffer } from "../bytes/utf8.js";
import type { Decimal } from "../model/decimal.js";
import { tokenKey } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";
import { foldValue } from "../model/walk.js";

/** V8 hashes longer strings by their length alone, which would make a map of them quadratic. */
const MAX_KEY_LENGTH = 16_000;

function decimalKey({ negative, magnitude, exponent }: Decimal): string {
  return `${negative ? "-" : ""}${magnitude.toString(16)}x${exponent.toString(16)}`;
}

function contentKey(value: Value, children: number[]): string {
  if (value.value === null) return "null";
  switch (value.type) {
    case "int":
      return value.value.toString(16);
    case "float":
      return Object.is(value.value, -0) ? "-0" : String(value.value);
    case "decimal":
      return decimalKey(value.value);
    case "timestamp": {
      const { precision, year, month, day, hour, minute, second, fraction, offset } = value.value;
      return [
        precision,
        year,
        month,
        day,
        hour,
        minute,
        second,
        fraction && decimalKey(fraction),
        offset,
      ].join();
    }
    case "symbol":
      return tokenKey(value.value);
    case "string":
      return `"${value.value}`;
    case "blob":
    case "clob":
      return `"${asBuffer(value.value).toString("latin1")}`;
    case "list":
    case "sexp":
      return children.join();
    case "struct":
      return value.value
        .map(({ name }, index) => `${tokenKey(name)}:${children[index]}`)
        .sort()
        .join();
    default:
      return String(value.value);
  }
}

/**
 * Numbers values so that equivalent ones get one number. Matching the fields of two structs
 * is then a sort, however many share a name.
 */
export class EquivalenceClasses {
  private readonly byKey = new Map<string, number>();
  private readonly byValue = new Map<Value, number>();

  of(root: Value): number {
    return (
      this.byValue.get(root) ?? foldValue<number>(root, (value, children) => this.number(value, children))
    );
  }

  private number(value: Value, children: number[]): number {
    let key = `${value.type}[${value.annotations.map(tokenKey).join()}]${contentKey(value, children)}`;
    if (key.length > MAX_KEY_LENGTH) key = createHash("sha256").update(key, "utf16le").digest("hex");
    const number = this.byKey.get(key) ?? this.byKey.size;
    this.byKey.set(key, number);
    this.byValue.set(value, number);
    return number;
  }
}
