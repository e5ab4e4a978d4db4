import type { SharedTable } from "../context/catalog.js";
import type { IonVersion } from "../context/encoding-context.js";
import type { Limits } from "../errors/limits.js";
import type { TextStyle } from "../text/raw-text-writer.js";

export interface WriteOptions {
  /** Binary, or a style of text. The default is `compact`. */
  readonly format?: "binary" | TextStyle;
  /** The default is 1.0. */
  readonly ionVersion?: IonVersion;
  /** The default is `ids` for binary and `inline` for text. Binary Ion 1.0 has only IDs. */
  readonly symbols?: "ids" | "inline";
  /** Binary Ion 1.1 only: containers end with a marker, and have no length. */
  readonly delimited?: boolean;
  /** Shared tables to import. Their symbols need no local entries. */
  readonly imports?: readonly SharedTable[];
  readonly limits?: Partial<Limits>;
}
