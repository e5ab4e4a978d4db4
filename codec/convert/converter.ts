import type { ChunkSource } from "../chunks/chunk-feed.js";
import { batches } from "../chunks/load-chunks.js";
import { withDefaultLimits } from "../errors/limits.js";
import type { IonType } from "../model/value.js";
import { RawBinaryReader } from "../raw/raw-binary-reader.js";
import type { RawReader } from "../raw/raw-reader.js";
import { located } from "../reader/located.js";
import { openRaw } from "../reader/open-raw.js";
import type { ReadOptions } from "../reader/options.js";
import type { StreamReader } from "../reader/stream-reader.js";
import { DocumentWriter } from "../writer/document-writer.js";
import type { WriteOptions } from "../writer/options.js";
import { copyRaw } from "./copy-raw.js";
import { JsonDocument } from "./json-document.js";

export interface ConvertOptions
  extends Pick<ReadOptions, "catalog" | "limits">, Pick<WriteOptions, "ionVersion"> {
  readonly format?: WriteOptions["format"] | "json";
}

/** Writes the values of documents that arrive in chunks as one document. */
export class Converter {
  private readonly document: DocumentWriter | JsonDocument;

  constructor(private readonly options: ConvertOptions) {
    const { format, ionVersion, limits } = options;
    this.document =
      format === "json"
        ? new JsonDocument(withDefaultLimits(limits))
        : new DocumentWriter({ format, ionVersion, limits });
  }

  /** About how many bytes `flush` would give. */
  get bufferedBytes(): number {
    return this.document.bufferedBytes;
  }

  /** The whole values that were written since the last flush. */
  flush(): Uint8Array {
    return this.document.take();
  }

  /** For each batch of values that has arrived, a function that converts the next, or gives `undefined`. */
  read(source: ChunkSource): AsyncIterable<() => true | undefined> {
    return batches(source, this.options, (reader) => {
      if (this.needsValue(reader)) this.document.write(reader.value());
      else this.copy(reader);
      return true;
    });
  }

  /** Ion 1.1 has macros to expand, and annotations that a writer must keep from being read as directives. */
  private needsValue({ context, raw }: StreamReader): boolean {
    return context.version !== "1.0" || (this.options.ionVersion === "1.1" && raw.annotations.length > 0);
  }

  private copy({ raw, context, type }: StreamReader): void {
    const { start } = raw;
    let from: RawReader | undefined;
    const readAgain = (): RawReader => {
      const again = openRaw(raw.input, raw instanceof RawBinaryReader, context, start);
      again.next();
      return again;
    };
    try {
      this.document.writeRaw((to, encode) => {
        from = from === undefined ? raw : readAgain();
        copyRaw(from, type as IonType, context.symbols, to, encode);
      });
    } catch (error) {
      throw located(error, raw);
    }
  }
}
