import { ByteBuffer } from "../bytes/byte-buffer.js";
import { type Limits, stackOverflowAsLimit } from "../errors/limits.js";
import type { Value } from "../model/value.js";
import { type SymbolEncoder, writeElements } from "../raw/element-writer.js";
import type { RawWriter } from "../raw/raw-writer.js";
import { RawJsonWriter } from "./raw-json-writer.js";

const textOrId: SymbolEncoder = ({ text, id }) => text ?? `$${id ?? 0}`;

/** Writes whole top-level values as JSON, as `DocumentWriter` does as Ion. */
export class JsonDocument {
  private readonly out = new ByteBuffer();
  private raw: RawWriter;

  constructor(private readonly limits: Limits) {
    this.raw = new RawJsonWriter(this.out, limits);
  }

  get bufferedBytes(): number {
    return this.out.length;
  }

  write(value: Value): void {
    this.writeRaw((raw, encode) => writeElements(raw, [value], encode));
  }

  /** A value that fails leaves the output as it was. */
  writeRaw(emit: (raw: RawWriter, encode: SymbolEncoder) => void): void {
    const start = this.out.length;
    try {
      emit(this.raw, textOrId);
    } catch (error) {
      this.out.length = start;
      this.raw = new RawJsonWriter(this.out, this.limits);
      throw stackOverflowAsLimit(error);
    }
  }

  take(): Uint8Array {
    return this.out.take();
  }
}
