import type { Decimal } from "./decimal.js";
import { type Int, toInt } from "./int.js";
import { NO_ANNOTATIONS, type SymbolToken, textToken } from "./symbol-token.js";
import type { Timestamp } from "./timestamp.js";

export interface Field {
  readonly name: SymbolToken;
  readonly value: Value;
}

/** What a non-null value of each Ion type holds. */
export interface Payloads {
  null: null;
  bool: boolean;
  int: Int;
  float: number;
  decimal: Decimal;
  timestamp: Timestamp;
  symbol: SymbolToken;
  string: string;
  clob: Uint8Array;
  blob: Uint8Array;
  list: readonly Value[];
  sexp: readonly Value[];
  /** In the order read, repeated names included. */
  struct: readonly Field[];
}

export type IonType = keyof Payloads;
export type ContainerType = "list" | "sexp" | "struct";

/** Where a value stands in Ion text. Lines and columns start at 1; offsets count UTF-8 bytes. */
export interface TextSpan {
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

export interface ValueOf<T extends IonType> {
  readonly type: T;
  readonly annotations: readonly SymbolToken[];
  /** `null` for a typed null such as `null.int`. */
  readonly value: Payloads[T] | null;
  /** Present when text is loaded with `spans: true`. */
  readonly span?: TextSpan;
}

export type Value = { [T in IonType]: ValueOf<T> }[IonType];

export const ION_TYPES: readonly IonType[] = [
  "null",
  "bool",
  "int",
  "float",
  "decimal",
  "timestamp",
  "symbol",
  "string",
  "clob",
  "blob",
  "list",
  "sexp",
  "struct",
];

export function isContainerType(type: string): type is ContainerType {
  return type === "struct" || type === "list" || type === "sexp";
}

/** All values have their properties in this order, so that they share one shape in the engine. */
export function makeValue<T extends IonType>(
  type: T,
  value: Payloads[T] | null,
  annotations: readonly SymbolToken[] = NO_ANNOTATIONS,
): Value {
  return { type, annotations, value } as Value;
}

export function withAnnotations(value: Value, annotations: readonly SymbolToken[]): Value {
  return makeValue(value.type, value.value, annotations);
}

/** The elements of a non-null list or s-expression. */
export function elementsOf(value: Value | undefined): readonly Value[] | undefined {
  return (value?.type === "list" || value?.type === "sexp") && value.value !== null ? value.value : undefined;
}

/** The text of a non-null string, or of a symbol whose text is known. */
export function textOf(value: Value | undefined): string | undefined {
  if (value?.type === "symbol") return value.value?.text;
  return value?.type === "string" ? (value.value ?? undefined) : undefined;
}

function asToken(name: string | SymbolToken): SymbolToken {
  return typeof name === "string" ? textToken(name) : name;
}

/** Shorthands for building values in code. */
export const ion = {
  null: (type: IonType = "null"): Value => makeValue(type, null),
  bool: (value: boolean): Value => makeValue("bool", value),
  int: (value: number | bigint): Value => makeValue("int", toInt(value)),
  float: (value: number): Value => makeValue("float", value),
  decimal: (value: Decimal): Value => makeValue("decimal", value),
  timestamp: (value: Timestamp): Value => makeValue("timestamp", value),
  symbol: (value: string | SymbolToken): Value => makeValue("symbol", asToken(value)),
  string: (value: string): Value => makeValue("string", value),
  clob: (value: Uint8Array): Value => makeValue("clob", value),
  blob: (value: Uint8Array): Value => makeValue("blob", value),
  list: (...elements: Value[]): Value => makeValue("list", elements),
  sexp: (...elements: Value[]): Value => makeValue("sexp", elements),
  struct: (...fields: [string | SymbolToken, Value][]): Value =>
    makeValue(
      "struct",
      fields.map(([name, value]) => ({ name: asToken(name), value })),
    ),
  annotated: (annotations: (string | SymbolToken)[], value: Value): Value =>
    withAnnotations(value, annotations.map(asToken)),
};
