import { decimal, ion, timestamp } from "../index.js";
import type { TimestampFields } from "../model/timestamp.js";

export const dec = (coefficient: number | bigint, exponent: number | bigint) =>
  ion.decimal(decimal(coefficient, exponent));
export const time = (fields: TimestampFields) => ion.timestamp(timestamp(fields));
export const ints = (...numbers: number[]) => numbers.map(ion.int);
export const bytes = (...numbers: number[]) => Uint8Array.from(numbers);
