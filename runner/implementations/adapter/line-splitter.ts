const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Cuts a stream into lines, holding no more than one line of bounded length. Empty lines are dropped. */
export class LineSplitter {
  private pieces: Buffer[] = [];
  /** Since the last line was delivered, so that a flood of empty lines meets the limit too. */
  private size = 0;

  constructor(
    /** For the line being read. */
    public maxBytes: number,
    private readonly onLine: (line: Buffer) => void,
  ) {}

  /** Returns false once a line is too long. */
  push(chunk: Buffer): boolean {
    for (let start = 0; start < chunk.length;) {
      const feed = chunk.indexOf(LINE_FEED, start);
      const end = feed < 0 ? chunk.length : feed;
      this.size += end - start;
      if (this.size > this.maxBytes) return false;
      if (end > start) this.pieces.push(chunk.subarray(start, end));
      if (feed >= 0) this.endLine();
      start = end + 1;
    }
    return true;
  }

  /** The start of a line that has not ended. */
  get unfinished(): string | undefined {
    return this.pieces[0]?.toString();
  }

  private endLine(): void {
    this.size++;
    if (this.pieces.length === 0) return;
    const line = Buffer.concat(this.pieces);
    this.pieces = [];
    if (line.length === 1 && line[0] === CARRIAGE_RETURN) return;
    this.size = 0;
    this.onLine(line);
  }
}
