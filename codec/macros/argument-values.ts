import { fail } from "../errors/error.js";
import type { Int } from "../model/int.js";
import { type SymbolToken, textToken } from "../model/symbol-token.js";
import { elementsOf, type Value } from "../model/value.js";
import { describeType } from "./expression.js";
import type { Binding } from "./stream.js";

// What the system macros accept. Annotations on an argument are dropped, and no null is accepted.

export function wrongArgument(expected: string, value: Value): never {
  fail("invalid-argument", `expected ${expected} as the argument, found ${describeType(value)}`);
}

/** For a `!` parameter, whose binding is always one value. */
export function intArgument(binding: Binding): Int {
  const value = binding as Value;
  return value.type === "int" && value.value !== null ? value.value : wrongArgument("an int", value);
}

export function tokenArgument(value: Value): SymbolToken {
  if (value.type === "symbol" && value.value !== null) return value.value;
  return value.type === "string" && value.value !== null
    ? textToken(value.value)
    : wrongArgument("a string or symbol", value);
}

export function textArgument(value: Value): string {
  return (
    tokenArgument(value).text ?? fail("invalid-argument", "the argument is a symbol whose text is unknown")
  );
}

export function sequenceArgument(value: Value): readonly Value[] {
  return elementsOf(value) ?? wrongArgument("a list or s-expression", value);
}

export function lobArgument(value: Value): Uint8Array {
  return value.value instanceof Uint8Array ? value.value : wrongArgument("a blob or clob", value);
}
