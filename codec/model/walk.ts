import type { SymbolToken } from "./symbol-token.js";
import { elementsOf, type Field, type Value } from "./value.js";

/** The fields of a non-null struct. */
export function fieldsOf(value: Value | undefined): readonly Field[] | undefined {
  return value?.type === "struct" && value.value !== null ? value.value : undefined;
}

/** The values directly inside a value; none for a scalar or a null. */
export function childrenOf(value: Value): readonly Value[] {
  return elementsOf(value) ?? fieldsOf(value)?.map((field) => field.value) ?? [];
}

/** Visits values at every depth, each before those inside it, without recursing. */
export function forEachValue(values: readonly Value[], visit: (value: Value) => void): void {
  const pending = values.toReversed();
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    visit(value);
    if (!Array.isArray(value.value)) continue;
    const children = childrenOf(value);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
}

/** Visits every annotation, field name and symbol value. */
export function forEachToken(
  values: readonly Value[],
  visit: (token: SymbolToken, holder: Value) => void,
): void {
  forEachValue(values, (value) => {
    for (const annotation of value.annotations) visit(annotation, value);
    if (value.type === "symbol" && value.value !== null) visit(value.value, value);
    if (value.type === "struct") for (const { name } of value.value ?? []) visit(name, value);
  });
}

/** Computes a result for a value from those of its children, innermost first, without recursing. */
export function foldValue<Result>(
  root: Value,
  combine: (value: Value, children: Result[]) => Result,
): Result {
  const open = [{ value: root, children: childrenOf(root), results: [] as Result[] }];
  for (;;) {
    const { value, children, results } = open[open.length - 1]!;
    const child = children[results.length];
    if (child !== undefined) {
      open.push({ value: child, children: childrenOf(child), results: [] });
      continue;
    }
    const result = combine(value, results);
    open.pop();
    if (open.length === 0) return result;
    open[open.length - 1]!.results.push(result);
  }
}

/** A copy of a value with every annotation, field name and symbol value replaced. */
export function mapTokens(root: Value, replace: (token: SymbolToken, holder: Value) => SymbolToken): Value {
  return foldValue<Value>(root, (value, children) => {
    let content: Value["value"] = elementsOf(value) ? children : value.value;
    if (value.type === "symbol" && value.value !== null) content = replace(value.value, value);
    const fields = fieldsOf(value);
    if (fields)
      content = fields.map(({ name }, index) => ({ name: replace(name, value), value: children[index]! }));
    const annotations = value.annotations.map((annotation) => replace(annotation, value));
    return { type: value.type, annotations, value: content } as Value;
  });
}
