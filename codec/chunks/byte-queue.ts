/** Bytes that have arrived and are not yet read. Chunks are copied, because a source may reuse its buffer. */
export class ByteQueue {
  private buffer = Buffer.alloc(0);
  private start = 0;
  private end = 0;

  get length(): number {
    return this.end - this.start;
  }

  append(chunk: Uint8Array): void {
    const { length } = this;
    if (chunk.length > this.buffer.length - this.end) {
      // Room grows with what is waiting: a large value is copied a few times only, and is then let go.
      const grown = Buffer.allocUnsafe(length * 2 + chunk.length);
      this.buffer.copy(grown, 0, this.start, this.end);
      this.buffer = grown;
      this.start = 0;
      this.end = length;
    }
    this.buffer.set(chunk, this.end);
    this.end += chunk.length;
  }

  peek(count: number): Buffer {
    return this.buffer.subarray(this.start, this.start + count);
  }

  drop(count: number): void {
    this.start += count;
  }
}
