import type { ByteBuffer } from "../bytes/byte-buffer.js";
import type { Decimal } from "../model/decimal.js";
import type { Int } from "../model/int.js";
import type { Timestamp } from "../model/timestamp.js";
import type { ContainerType, IonType } from "../model/value.js";
import type { Element, Group, Invocation } from "./element.js";

/** A symbol ID, or text to write inline. */
export type WrittenSymbol = number | string;

/** What a raw writer needs from its caller to write an e-expression's arguments. */
export interface ArgumentWriter {
  write(element: Element): void;
  encodeSymbol(element: Element & { type: "symbol" }): WrittenSymbol;
}

/**
 * Writes one encoding. It knows bytes and symbol IDs and checks nothing against a symbol table,
 * so it can write data that is wrong on purpose. A value's field name comes first, then its annotations.
 */
export interface RawWriter {
  readonly out: ByteBuffer;
  versionMarker(major: number, minor: number): void;
  /** With no name, an e-expression follows that stands for whole fields. */
  fieldName(name: WrittenSymbol | undefined): void;
  annotations(names: readonly WrittenSymbol[]): void;
  null(type: IonType): void;
  bool(value: boolean): void;
  int(value: Int): void;
  float(value: number): void;
  decimal(value: Decimal): void;
  timestamp(value: Timestamp): void;
  symbol(value: WrittenSymbol): void;
  string(value: string): void;
  /** A shortcut for a string whose UTF-8 is at hand, unchecked. If it gives `false`, call `string` next. */
  verbatimString?(bytes: Uint8Array, start: number, end: number): boolean;
  lob(type: "blob" | "clob", value: Uint8Array): void;
  stepIn(type: ContainerType): void;
  stepOut(): void;
  eExpression(element: Invocation | Group, caller: ArgumentWriter): void;
}
