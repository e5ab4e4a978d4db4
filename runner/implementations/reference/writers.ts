import { type Limits, serialize, type WriteOptions, Writer } from "../../../codec/index.js";
import type { WriteRequest, WriterOffer } from "../interface/implementation.js";

type Write = (request: WriteRequest, limits: Partial<Limits> | undefined) => Uint8Array;

function streaming(options: WriteOptions): Write {
  return ({ values, imports, flushAfter = [] }, limits) => {
    const writer = new Writer({ ...options, imports, limits });
    const pieces: Uint8Array[] = [];
    for (const [index, value] of values.entries()) {
      writer.write(value);
      if (flushAfter.includes(index)) pieces.push(writer.flush());
    }
    return Buffer.concat([...pieces, writer.close()]);
  };
}

export const WRITERS: readonly (WriterOffer & { write: Write })[] = [
  { name: "serialize", encoding: "text", write: ({ values }, limits) => serialize(values, { limits }) },
  { name: "pretty", encoding: "text", flushes: true, write: streaming({ format: "pretty" }) },
  {
    name: "text-ids",
    encoding: "text",
    imports: true,
    flushes: true,
    write: streaming({ format: "lines", symbols: "ids" }),
  },
  {
    name: "binary",
    encoding: "binary",
    imports: true,
    flushes: true,
    write: streaming({ format: "binary" }),
  },
];
