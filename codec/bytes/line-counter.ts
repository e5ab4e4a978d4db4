import type { Position } from "../errors/error.js";
import { asBuffer } from "./utf8.js";

export const START_OF_INPUT: Required<Position> = { offset: 0, line: 1, column: 1 };

const LF = 0x0a;
const CR = 0x0d;
const LONG_RUN = 4096;

/** Finds lines and columns in UTF-8. It goes on from the last answer, so rising offsets cost one pass in all. */
export class LineCounter {
  private at = 0;
  private line: number;
  private column: number;

  /** @param origin Where `bytes` starts in the whole input. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly origin: Position,
  ) {
    this.line = origin.line ?? 1;
    this.column = origin.column ?? 1;
  }

  positionAt(offset: number): Required<Position> {
    if (offset < this.at) return new LineCounter(this.bytes, this.origin).positionAt(offset);
    const { bytes } = this;
    let { line, column } = this;
    let from = this.at;
    const passed = offset - from > LONG_RUN ? asBuffer(bytes).subarray(from, offset) : undefined;
    if (passed?.includes(CR) === false) {
      // Only the last line's characters count, and a native search finds the line ends much sooner.
      for (let end = passed.indexOf(LF); end >= 0; end = passed.indexOf(LF, end + 1)) {
        line++;
        column = 1;
        from = this.at + end + 1;
      }
    }
    for (let at = from; at < offset; at++) {
      const byte = bytes[at]!;
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) {
        line++;
        column = 1;
      } else if ((byte & 0xc0) !== 0x80) column++;
    }
    this.at = offset;
    this.line = line;
    this.column = column;
    return { offset: this.origin.offset + offset, line, column };
  }
}
