import type { Position } from "../errors/error.js";

export const START_OF_INPUT: Required<Position> = { offset: 0, line: 1, column: 1 };

const LF = 0x0a;
const CR = 0x0d;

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
    for (let at = this.at; at < offset; at++) {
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
