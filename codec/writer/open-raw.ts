import { RawBinary10Writer } from "../binary-1-0/raw-writer.js";
import { RawBinary11Writer } from "../binary-1-1/raw-writer.js";
import type { ByteBuffer } from "../bytes/byte-buffer.js";
import type { EncodingContext } from "../context/encoding-context.js";
import type { RawWriter } from "../raw/raw-writer.js";
import { RawTextWriter } from "../text/raw-text-writer.js";
import type { WriteOptions } from "./options.js";

/** A raw writer for the version that the context is in. */
export function openRawWriter(out: ByteBuffer, context: EncodingContext, options: WriteOptions): RawWriter {
  const { format, delimited } = options;
  if (format !== "binary") return new RawTextWriter(out, format, context.limits);
  return context.version === "1.0"
    ? new RawBinary10Writer(out)
    : new RawBinary11Writer(out, context, delimited);
}
