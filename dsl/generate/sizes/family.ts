import type { Value } from "../../../codec/index.js";
import type { Encoding } from "../../assembly/assemble.js";

export interface SizedDocument {
  readonly bytes: Uint8Array;
  /** What it was built to mean. `undefined` if it is invalid, and must be refused. */
  readonly values: readonly Value[] | undefined;
}

/** One size of a family that a deep run tries. */
export interface SizeStep {
  readonly size: number;
  /** Whether it also goes through every declared reader and writer. Otherwise it gets the plain read and rewrite. */
  readonly everyEntryPoint: boolean;
}

/** Ion 1.0 documents that differ only in one size. */
export interface SizeFamily {
  /** Part of case IDs, such as `length/string/annotated/binary`. It ends with the encoding. */
  readonly name: string;
  readonly encoding: Encoding;
  /** What a size counts, in the plural. */
  readonly unit: string;
  /** The IDs of the rules that its documents test. */
  readonly rules: readonly string[];
  /** Whether every size makes an invalid document. */
  readonly invalid?: boolean;
  /** If `build` takes every whole number from some least one, that number. A failure is then cut down. */
  readonly least?: number;
  /** In rising order. A larger `maxBytes` only adds steps. */
  steps(maxBytes: number): readonly SizeStep[];
  /** How the document is made, in a line. */
  recipe(size: number): string;
  /** The same on every run and machine. */
  build(size: number): SizedDocument;
}
