import { isUtf8 } from "node:buffer";

/** Above this many characters one native call beats a loop. */
const NATIVE_TEXT_LENGTH = 64;
/** Room for an opcode and the length of any string. */
const MAX_HEADER_BYTES = 8;

/** One growing output buffer. Writers that fill `bytes` directly call `reserve` first. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafe(128);
  length = 0;

  reserve(count: number): Buffer {
    if (this.length + count > this.bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(this.bytes.length * 2, this.length + count));
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    return this.bytes;
  }

  byte(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  ascii(text: string): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    if (text.length > NATIVE_TEXT_LENGTH) at += bytes.write(text, at, "latin1");
    else for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.length = at;
  }

  utf8(text: string): void {
    const bytes = this.reserve(text.length * 3);
    this.length += bytes.write(text, this.length);
  }

  /** Copies a range of bytes, if they are UTF-8. */
  checkedUtf8(source: Uint8Array, start: number, end: number): boolean {
    const bytes = this.reserve(end - start);
    let allBits = 0x80;
    if (end - start > NATIVE_TEXT_LENGTH) bytes.set(source.subarray(start, end), this.length);
    else {
      allBits = 0;
      for (let at = start, to = this.length; at < end; at++) allBits |= bytes[to++] = source[at]!;
    }
    if (allBits >= 0x80 && !isUtf8(source.subarray(start, end))) return false;
    this.length += end - start;
    return true;
  }

  /**
   * Writes text after a header that depends on its length in bytes. Most text is short and ASCII, so
   * the header is written on that guess, and written again in the rare case that it was wrong.
   */
  sizedText(text: string, writeHeader: (out: ByteBuffer, byteLength: number) => void): void {
    const start = this.length;
    if (text.length <= NATIVE_TEXT_LENGTH) {
      writeHeader(this, text.length);
      const bytes = this.reserve(text.length);
      let at = this.length;
      let allBits = 0;
      for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        allBits |= code;
        bytes[at++] = code;
      }
      this.length = allBits < 0x80 ? at : start;
      if (allBits < 0x80) return;
    }
    // Measuring the text would cost as much as encoding it, so it goes in first and is then moved to its header.
    const bytes = this.reserve(MAX_HEADER_BYTES + text.length * 3);
    const textStart = start + MAX_HEADER_BYTES;
    const byteLength = bytes.write(text, textStart);
    writeHeader(this, byteLength);
    bytes.copyWithin(this.length, textStart, textStart + byteLength);
    this.length += byteLength;
  }

  /** What has been written, valid until the next write. */
  view(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  /** Hands over a copy of what has been written, here and then to `following`, and starts both again. */
  take(following?: ByteBuffer): Uint8Array {
    const copy = new Uint8Array(this.length + (following?.length ?? 0));
    copy.set(this.view());
    if (following) {
      copy.set(following.view(), this.length);
      following.length = 0;
    }
    this.length = 0;
    return copy;
  }
}
