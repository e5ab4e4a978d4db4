import { type Int, toInt } from "../model/int.js";
import { RawReader } from "./raw-reader.js";

const DIGITS_PER_BYTE = Math.log10(256);

/** Up to this many bytes always fit a safe integer. */
export const SAFE_BYTES = 6;

/** What the two binary encodings share. */
export abstract class RawBinaryReader extends RawReader {
  /** Where the current item's field name begins, or `start` if it has none. */
  fieldStart = 0;
  /** Where the current item's opcode stands, after any annotations. */
  opcodeStart = 0;
  /** Where the current item's content begins, after its opcode and length. */
  bodyStart = 0;

  readString(): string {
    return this.decodeText(this.bodyStart, this.pos);
  }

  verbatimStart(): number {
    return this.bodyStart;
  }

  verbatimEnd(): number {
    return this.pos;
  }

  readBytes(): Uint8Array {
    return new Uint8Array(this.bytes.subarray(this.bodyStart, this.pos));
  }

  checkMagnitudeBytes(count: number): void {
    this.checkDigits((count - 1) * DIGITS_PER_BYTE);
  }

  /** An unsigned big-endian integer of any size. Going through hex takes linear time; shifting would not. */
  bigEndianInt(bytes: Buffer): Int {
    this.checkMagnitudeBytes(bytes.length);
    return toInt(BigInt(`0x${bytes.toString("hex")}`));
  }

  /** binary.md "Value Streams". The marker's first byte is at `opcodeStart`. */
  protected readVersionMarker(): "ivm" {
    const { bytes, opcodeStart: at } = this;
    if (this.depth > 0 || at !== this.start) {
      this.fail("invalid-opcode", "a version marker may stand only at top level, without annotations", at);
    }
    if (at + 4 > bytes.length) this.failAtEnd("a version marker");
    if (bytes[at + 3] !== 0xea) this.fail("invalid-opcode", "a version marker must end with EA", at + 3);
    this.markerVersion = `${bytes[at + 1]}.${bytes[at + 2]}`;
    this.pos = at + 4;
    return "ivm";
  }
}

export function hexByte(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}
