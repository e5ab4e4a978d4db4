import type { Catalog } from "../context/catalog.js";
import type { Limits } from "../errors/limits.js";

export interface ReadOptions {
  /** Where imports are looked up. */
  readonly catalog?: Catalog;
  readonly limits?: Partial<Limits>;
  /** Gives each value that is loaded from text its line, column and extent. */
  readonly spans?: boolean;
}
