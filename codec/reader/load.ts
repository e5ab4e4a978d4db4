import type { Value } from "../model/value.js";
import type { ReadOptions } from "./options.js";
import type { Reader } from "./reader.js";
import { StreamReader } from "./stream-reader.js";

/** A cursor over a document of either version, in binary or in text of any Unicode encoding. */
export function openReader(input: Uint8Array | string, options?: ReadOptions): Reader {
  return StreamReader.open(input, options);
}

/** Reads every value of a document, at every depth. */
export function load(input: Uint8Array | string, options?: ReadOptions): Value[] {
  return StreamReader.open(input, options).remainingValues();
}
