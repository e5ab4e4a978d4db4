import type { IonType } from "../model/value.js";

/** By the high nibble of a type descriptor (binary.md "Typed Value Formats"). */
export const TYPE_BY_CODE: readonly IonType[] = [
  "null",
  "bool",
  "int",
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

export const ANNOTATION_WRAPPER = 0xe;
export const LENGTH_FOLLOWS = 0xe;
export const NULL_NIBBLE = 0xf;
export const SORTED_STRUCT = 0xd1;

/** binary.md "Illegal Type Descriptors". */
export function isLegalDescriptor(descriptor: number): boolean {
  const low = descriptor & 0xf;
  switch (descriptor >> 4) {
    case 0x1:
      return low < 2 || low === NULL_NIBBLE;
    case 0x3:
      return low !== 0;
    case 0x4:
      return low === 0 || low === 4 || low === 8 || low === NULL_NIBBLE;
    case 0x6:
      return low > 1;
    case ANNOTATION_WRAPPER:
      return low > 2 && low !== NULL_NIBBLE;
    default:
      return descriptor < 0xf0;
  }
}
