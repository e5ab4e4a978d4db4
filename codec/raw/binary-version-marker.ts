import type { ByteBuffer } from "../bytes/byte-buffer.js";
import { fail } from "../errors/error.js";

/** binary.md "Value Streams". Every version spells it alike. */
export function writeBinaryVersionMarker(out: ByteBuffer, major: number, minor: number): void {
  if (major > 0xff || minor > 0xff)
    fail("unwritable", `binary Ion has no marker for version ${major}.${minor}`);
  for (const byte of [0xe0, major, minor, 0xea]) out.byte(byte);
}
