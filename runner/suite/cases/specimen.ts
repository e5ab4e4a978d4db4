import {
  Catalog,
  type CatalogEntry,
  IonError,
  type IonVersion,
  isInvalidData,
  type Limits,
  type Value,
} from "../../../codec/index.js";
import { StreamReader, type SymbolTable } from "../../../codec/internal.js";
import type { BuiltDocument, Encoding } from "../../../dsl/index.js";

/** What our own codec makes of a document. It tells the runner what a case needs, never what it expects. */
export interface Reading {
  /** Those before the error, if there is one. */
  readonly values: readonly Value[];
  /** The symbol table in force at each value. */
  readonly tables: readonly SymbolTable[];
  /** Why reading stopped early: invalid data, a limit, or a bug. */
  readonly error: Error | undefined;
  readonly isInvalid: boolean;
  readonly newestVersion: IonVersion;
  /** Some import was found in the catalog. */
  readonly usesCatalog: boolean;
}

export interface ReadingOptions {
  readonly catalog: Catalog;
  readonly limits: Partial<Limits> | undefined;
}

class WatchedCatalog extends Catalog {
  wasUseful = false;

  constructor(private readonly inner: Catalog) {
    super();
  }

  override find(name: string, version?: number): CatalogEntry | undefined {
    const entry = this.inner.find(name, version);
    this.wasUseful ||= entry !== undefined;
    return entry;
  }
}

export function readWithReference(document: Uint8Array, options: ReadingOptions): Reading {
  const catalog = new WatchedCatalog(options.catalog);
  const reader = StreamReader.open(document, { catalog, limits: options.limits });
  const values: Value[] = [];
  const tables: SymbolTable[] = [];
  let error: Error | undefined;
  try {
    while (reader.next() !== undefined) {
      values.push(reader.value());
      tables.push(reader.context.symbols);
    }
  } catch (thrown) {
    error = thrown as Error;
  }
  const { newestVersion } = reader.context;
  return {
    values,
    tables,
    error,
    isInvalid: isInvalidData(error),
    newestVersion,
    usesCatalog: catalog.wasUseful,
  };
}

export function reasonOf(error: Error): string {
  return error instanceof IonError ? error.reason : String(error);
}

/** One concrete document of a case. */
export class Specimen implements BuiltDocument {
  readonly encoding: Encoding;
  readonly bytes: Uint8Array;
  readonly setUpLengths: readonly number[];
  private read: Reading | undefined = undefined;

  constructor(
    document: BuiltDocument,
    readonly options: ReadingOptions,
  ) {
    this.encoding = document.encoding;
    this.bytes = document.bytes;
    this.setUpLengths = document.setUpLengths;
  }

  reading(): Reading {
    return (this.read ??= readWithReference(this.bytes, this.options));
  }

  /** Frees the reading, which with its symbol and macro tables is far larger than the bytes. */
  forget(): void {
    this.read = undefined;
  }

  /** The most leading fragments, short of all, that the reference reads cleanly. */
  setUp(): Uint8Array | undefined {
    const prefix = (length: number): Uint8Array => this.bytes.subarray(0, length);
    const length = this.setUpLengths.findLast(
      (end) => end > 0 && readWithReference(prefix(end), this.options).error === undefined,
    );
    return length === undefined ? undefined : prefix(length);
  }
}
