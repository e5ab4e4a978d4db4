import { type ByteFormat, DETECTION_BYTES, detectFormat, WideTextConverter } from "../bytes/detect.js";

export type Chunk = Uint8Array | string;

const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Two ASCII characters settle it too, so that `1` and a newline from a pipe need not wait for more. */
function showsFormat(head: Uint8Array): boolean {
  const isAscii = (byte = 0): boolean => byte > 0 && byte < 0x80;
  return head.length >= DETECTION_BYTES || (isAscii(head[0]) && isAscii(head[1]));
}

/** Does for chunks what `normalizeInput` does for a whole document. */
export class ChunkDecoder {
  format: ByteFormat | undefined = undefined;

  private head = NO_BYTES;
  private converter: WideTextConverter | undefined = undefined;
  private hasStrings = false;
  /** The first half of a surrogate pair that ended the last string. */
  private heldSurrogate = "";

  decode(chunk: Chunk, isLast: boolean): Uint8Array {
    let bytes = typeof chunk === "string" ? this.encode(chunk, isLast) : chunk;
    if (this.format === undefined) {
      if (this.head.length > 0) bytes = Buffer.concat([this.head, bytes]);
      if (!isLast && !showsFormat(bytes)) {
        this.head = new Uint8Array(bytes);
        return NO_BYTES;
      }
      bytes = bytes.subarray(this.detect(bytes));
    }
    return this.converter?.convert(bytes, isLast) ?? bytes;
  }

  /** Returns the length of the byte-order mark. */
  private detect(head: Uint8Array): number {
    const { format, markLength } = detectFormat(head);
    this.format = this.hasStrings ? "utf-8" : format;
    if (this.format !== "binary" && this.format !== "utf-8") this.converter = new WideTextConverter(format);
    return this.format === format ? markLength : 0;
  }

  private encode(chunk: string, isLast: boolean): Uint8Array {
    const joined = this.heldSurrogate + chunk;
    const isSplit = !isLast && /[\ud800-\udbff]/.test(joined.slice(-1));
    const text = isSplit ? joined.slice(0, -1) : joined;
    this.heldSurrogate = isSplit ? joined.slice(-1) : "";
    this.hasStrings ||= joined !== "";
    // Buffer.from would silently replace a lone surrogate.
    if (text.isWellFormed()) return Buffer.from(text);
    return new WideTextConverter("utf-16le").convert(Buffer.from(text, "utf16le"), true);
  }
}
