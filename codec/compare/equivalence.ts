import { type Decimal, sameDecimal } from "../model/decimal.js";
import { sameToken, type SymbolToken } from "../model/symbol-token.js";
import { sameTimestamp, type Timestamp } from "../model/timestamp.js";
import type { Field, Value } from "../model/value.js";
import { EquivalenceClasses } from "./equivalence-classes.js";

export function sameAnnotations({ annotations: left }: Value, { annotations: right }: Value): boolean {
  return left.length === right.length && left.every((token, index) => sameToken(token, right[index]!));
}

/** For two non-null scalars of one type. */
export function sameScalar(left: Value, right: Value): boolean {
  switch (left.type) {
    case "decimal":
      return sameDecimal(left.value!, right.value as Decimal);
    case "timestamp":
      return sameTimestamp(left.value!, right.value as Timestamp);
    case "symbol":
      return sameToken(left.value!, right.value as SymbolToken);
    case "blob":
    case "clob":
      return Buffer.compare(left.value!, right.value as Uint8Array) === 0;
    default:
      // float.md: all NaNs are one value, and the two zeros are two.
      return Object.is(left.value, right.value);
  }
}

/** Equivalent with struct fields in the same order too, which is usual and needs no tables. */
export function sameInOrder(left: readonly Value[], right: readonly Value[]): boolean {
  if (left.length !== right.length) return false;
  const lefts = left.slice();
  const rights = right.slice();
  for (let a = lefts.pop(); a !== undefined; a = lefts.pop()) {
    const b = rights.pop()!;
    if (a.type !== b.type || !sameAnnotations(a, b)) return false;
    if (a.value === null || b.value === null) {
      if (a.value !== b.value) return false;
    } else if (!Array.isArray(a.value)) {
      if (!sameScalar(a, b)) return false;
    } else if (a.value.length !== (b.value as unknown[]).length) return false;
    else if (a.type === "struct") {
      for (const [index, field] of (a.value as Field[]).entries()) {
        const other = (b.value as Field[])[index]!;
        if (!sameToken(field.name, other.name)) return false;
        lefts.push(field.value);
        rights.push(other.value);
      }
    } else {
      for (const element of a.value as Value[]) lefts.push(element);
      for (const element of b.value as Value[]) rights.push(element);
    }
  }
  return true;
}

export function asValues(values: Value | readonly Value[]): readonly Value[] {
  return "type" in values ? [values] : values;
}

/** Ion equivalence, of two values or two streams of them. */
export function equivalent(left: Value | readonly Value[], right: Value | readonly Value[]): boolean {
  const [lefts, rights] = [asValues(left), asValues(right)];
  if (lefts.length !== rights.length) return false;
  if (sameInOrder(lefts, rights)) return true;
  const classes = new EquivalenceClasses();
  return lefts.every((value, index) => classes.of(value) === classes.of(rights[index]!));
}
