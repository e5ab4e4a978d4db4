import { encodingOf, notText } from "./files.js";
import { GzipError } from "./gunzip.js";
import { Input } from "./input.js";
import { UsageError } from "./usage-error.js";

/** The text of a file of any size, gzipped or not, in the encodings that `readText` takes. */
export async function* textPiecesOf(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  const decode = (bytes: Uint8Array, stream: boolean): string => {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    try {
      return decoder.decode(bytes, { stream });
    } catch {
      throw notText(path, decoder.encoding);
    }
  };
  try {
    for await (const chunk of new Input(path)) {
      // It takes two bytes to tell the encoding.
      if (decoder) yield decode(chunk, true);
      else if ((head = Buffer.concat([head, chunk])).length >= 2) yield decode(head, true);
    }
  } catch (error) {
    if (!(error instanceof GzipError)) throw error;
    throw new UsageError(`cannot read ${path}: its gzip data is damaged (${error.message})`);
  }
  yield decode(decoder ? new Uint8Array() : head, false);
}
