import { fail } from "../errors/error.js";
import type { Field, Value } from "../model/value.js";

// The fields of local and shared symbol tables. One of the wrong type counts as missing (symbols.md).

export function onlyField(fields: readonly Field[], name: string): Value | undefined {
  const matches = fields.filter((field) => field.name.text === name);
  if (matches.length > 1)
    fail("invalid-symbol-table", `a symbol table or import may have only one ${name} field`);
  return matches[0]?.value;
}

export function stringField(fields: readonly Field[], name: string): string | undefined {
  return stringOf(onlyField(fields, name));
}

export function intField(fields: readonly Field[], name: string, minimum: number): number | undefined {
  const field = onlyField(fields, name);
  return field?.type === "int" && field.value !== null && field.value >= minimum
    ? Number(field.value)
    : undefined;
}

/** Whatever is not a string is a gap. */
export function symbolTexts(list: Value | undefined): (string | undefined)[] {
  return list?.type === "list" && list.value !== null ? list.value.map(stringOf) : [];
}

function stringOf(value: Value | undefined): string | undefined {
  return value?.type === "string" ? (value.value ?? undefined) : undefined;
}
