import { asBuffer } from "./utf8.js";

export type ByteFormat = "binary" | "utf-8" | "utf-16be" | "utf-16le" | "utf-32be" | "utf-32le";

/** How many leading bytes `detectFormat` may look at. */
export const DETECTION_BYTES = 4;

/** Ion text begins with an ASCII character, so without a byte-order mark its zero bytes give it away. */
export function detectFormat(bytes: Uint8Array): { format: ByteFormat; markLength: number } {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]];
  const found = (format: ByteFormat, markLength = 0): ReturnType<typeof detectFormat> => ({
    format,
    markLength,
  });
  if (a === 0xe0) return found("binary");
  if (a === 0xef && b === 0xbb && c === 0xbf) return found("utf-8", 3);
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return found("utf-32be", 4);
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? found("utf-32le", 4) : found("utf-16le", 2);
  if (a === 0xfe && b === 0xff) return found("utf-16be", 2);
  if (a === 0 && b !== undefined) return found(b === 0 && c === 0 ? "utf-32be" : "utf-16be");
  if (b === 0) return found(c === 0 && d === 0 ? "utf-32le" : "utf-16le");
  return found("utf-8");
}

/** Never valid in UTF-8. Standing in for a bad code unit, it makes the reader fail at just that place. */
const POISON = 0xff;

/** Converts UTF-16 or UTF-32 to UTF-8, in chunks that may be split at any byte. */
export class WideTextConverter {
  private held: Buffer = Buffer.alloc(0);
  private readonly width: 2 | 4;
  private readonly bigEndian: boolean;

  constructor(format: ByteFormat) {
    this.width = format.startsWith("utf-16") ? 2 : 4;
    this.bigEndian = format.endsWith("be");
  }

  convert(chunk: Uint8Array, isLast: boolean): Buffer {
    const { width } = this;
    const input = Buffer.concat([this.held, chunk]);
    const unitAt = (at: number): number =>
      this.bigEndian ? input.readUIntBE(at, width) : input.readUIntLE(at, width);
    const output = Buffer.alloc(input.length * 2 + 1);
    let length = 0;
    let at = 0;
    for (; at + width <= input.length; at += width) {
      let point = unitAt(at);
      if (width === 2 && point >= 0xd800 && point < 0xdc00) {
        if (at + 4 > input.length) break;
        const low = unitAt(at + 2);
        if (low >= 0xdc00 && low < 0xe000) {
          point = 0x10000 + ((point - 0xd800) << 10) + (low - 0xdc00);
          at += 2;
        }
      }
      if (point < 0x80) output[length++] = point;
      else if (point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) output[length++] = POISON;
      else length += output.write(String.fromCodePoint(point), length);
    }
    this.held = input.subarray(at);
    if (isLast && this.held.length > 0) output[length++] = POISON;
    return output.subarray(0, length);
  }
}

/** A whole document as the raw readers take it: binary Ion, or UTF-8 without a byte-order mark. */
export function normalizeInput(input: Uint8Array | string): { bytes: Buffer; isBinary: boolean } {
  if (typeof input === "string") {
    const text = input.startsWith("\ufeff") ? input.slice(1) : input;
    if (text.isWellFormed()) return { bytes: Buffer.from(text), isBinary: false };
    // Buffer.from would silently replace a lone surrogate.
    return {
      bytes: new WideTextConverter("utf-16le").convert(Buffer.from(text, "utf16le"), true),
      isBinary: false,
    };
  }
  const { format, markLength } = detectFormat(input);
  const bytes = markLength === 0 ? asBuffer(input) : asBuffer(input).subarray(markLength);
  if (format === "binary" || format === "utf-8") return { bytes, isBinary: format === "binary" };
  return { bytes: new WideTextConverter(format).convert(bytes, true), isBinary: false };
}
