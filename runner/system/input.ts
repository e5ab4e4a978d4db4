import { createReadStream, fstatSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { fileError } from "./files.js";
import { gunzippedIfNeeded } from "./gunzip.js";

export const STANDARD_STREAM = "-";

/** Each read is a trip to another thread, and ends in a value that must be read again. */
const READ_BYTES = 1 << 19;

/** A file or standard input, as chunks. Gzip is undone. */
export class Input implements AsyncIterable<Buffer> {
  /** For messages. */
  readonly name: string;
  /** A pipe or terminal, which may keep the reader waiting. */
  readonly mayPause: boolean;
  /** Known by the first chunk. */
  isCompressed = false;
  private readonly stream: Readable;

  constructor(path: string) {
    const isStandard = path === STANDARD_STREAM;
    this.name = isStandard ? "standard input" : path;
    try {
      const fd = isStandard ? 0 : openSync(path, "r");
      const stats = fstatSync(fd);
      this.mayPause = !stats.isFile() && !stats.isDirectory();
      this.stream =
        isStandard && this.mayPause ? process.stdin : createReadStream("", { fd, highWaterMark: READ_BYTES });
    } catch (cause) {
      throw fileError("read", this.name, cause);
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    try {
      yield* gunzippedIfNeeded(this.stream[Symbol.asyncIterator](), () => (this.isCompressed = true));
    } catch (error) {
      throw error === this.stream.errored ? fileError("read", this.name, error) : error;
    } finally {
      this.destroy();
    }
  }

  /** Ends a read that is waiting. */
  destroy(): void {
    this.stream.destroy();
  }
}
