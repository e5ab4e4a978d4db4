import { asBuffer } from "../bytes/utf8.js";
import type { Decimal } from "../model/decimal.js";
import { type SymbolToken, tokenKey } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";
import { foldValue } from "../model/walk.js";

/** V8 hashes longer strings by their length alone, which would make a map of them quadratic. */
const MAX_KEY_LENGTH = 16_000;

function decimalKey({ negative, magnitude, exponent }: Decimal): string {
  return `${negative ? "-" : ""}${magnitude.toString(16)}x${exponent.toString(16)}`;
}

function contentKey(value: Value, children: number[], classOf: (token: SymbolToken) => number): string {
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
      return String(classOf(value.value));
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
        .map(({ name }, index) => `${classOf(name)}:${children[index]}`)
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
  private readonly byToken = new Map<SymbolToken, number>();

  of(root: Value): number {
    return (
      this.byValue.get(root) ?? foldValue<number>(root, (value, children) => this.number(value, children))
    );
  }

  /** By identity first: a long name that is used often is then looked at once. */
  readonly ofToken = (token: SymbolToken): number => {
    const number = this.byToken.get(token) ?? this.ofKey(tokenKey(token));
    this.byToken.set(token, number);
    return number;
  };

  private number(value: Value, children: number[]): number {
    const annotations = value.annotations.map(this.ofToken).join();
    const number = this.ofKey(`${value.type}[${annotations}]${contentKey(value, children, this.ofToken)}`);
    this.byValue.set(value, number);
    return number;
  }

  private ofKey(whole: string): number {
    // Loading crypto only here keeps it out of every start-up.
    const key =
      whole.length > MAX_KEY_LENGTH
        ? process.getBuiltinModule("node:crypto").createHash("sha256").update(whole, "utf16le").digest("hex")
        : whole;
    const number = this.byKey.get(key) ?? this.byKey.size;
    this.byKey.set(key, number);
    return number;
  }
}
