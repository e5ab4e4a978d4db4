import { START_OF_INPUT } from "../bytes/line-counter.js";
import { EMPTY_CATALOG } from "../context/catalog.js";
import { EncodingContext } from "../context/encoding-context.js";
import { IonError, type Position } from "../errors/error.js";
import { withDefaultLimits } from "../errors/limits.js";
import type { Value } from "../model/value.js";
import { openRaw } from "../reader/open-raw.js";
import type { ReadOptions } from "../reader/options.js";
import { StreamReader } from "../reader/stream-reader.js";
import { ByteQueue } from "./byte-queue.js";
import { type Chunk, ChunkDecoder } from "./chunk-decoder.js";

/** After one of these, no further byte can lengthen a token or change what it is. */
const ENDS_TOKEN = new Set(Buffer.from(' \t\n\r\v\f}])",'));
/** More than the text reader ever looks past a token, white space apart. */
const LOOKAHEAD_BYTES = 16;

export function loadValue(reader: StreamReader): Value {
  return reader.value();
}

/** Loads top-level values from input that is pushed to it. An unfinished value is read again from its start. */
export class ChunkLoader {
  /** How many bytes the last `values` looked at and had to leave. */
  triedBytes = 0;

  private readonly decoder = new ChunkDecoder();
  private readonly queue = new ByteQueue();
  private readonly context: EncodingContext;
  private origin: Position = START_OF_INPUT;
  private hasEnded = false;
  /** How many bytes at the end of the queue may be the start of a longer token. */
  private looseBytes = 0;

  constructor(private readonly options: ReadOptions = {}) {
    this.context = new EncodingContext(options.catalog ?? EMPTY_CATALOG, withDefaultLimits(options.limits));
  }

  /** Whether `values` could give anything that it did not give last time. */
  get hasNews(): boolean {
    return this.readableBytes() > this.triedBytes;
  }

  /** Whether so much has arrived that, however often this holds, reading again takes linear time in all. */
  get hasGrown(): boolean {
    const { maxValueBytes } = this.context.limits;
    const readable = this.readableBytes();
    return readable > this.triedBytes * 2 || (readable > maxValueBytes && this.triedBytes <= maxValueBytes);
  }

  push(chunk: Chunk): void {
    const bytes = this.decoder.decode(chunk, this.hasEnded);
    this.queue.append(bytes);
    if (this.decoder.format === "binary") return;
    const last = bytes.findLastIndex((byte) => ENDS_TOKEN.has(byte));
    this.looseBytes = last < 0 ? this.looseBytes + bytes.length : bytes.length - 1 - last;
  }

  end(): void {
    this.hasEnded = true;
    this.push("");
  }

  /** The values that are complete. Take them all before the next `push`. */
  values(): Generator<Value, undefined> {
    return this.results(loadValue);
  }

  /** As `values`, through a function that reads the whole of the current value. It may fail and be called anew. */
  *results<Result>(take: (reader: StreamReader) => Result): Generator<Result, undefined> {
    const { context, queue } = this;
    const partial = !this.hasEnded;
    const bytes = queue.peek(this.readableBytes());
    const input = { bytes, origin: this.origin, partial };
    const raw = openRaw(input, this.decoder.format === "binary", context);
    const reader = new StreamReader(raw, context, this.options.spans);
    // Text cut inside a token is read only so far that a value must end, or prove too large, before the cut.
    const lastStart = partial && this.isOverfull() ? bytes.length - this.maxLooseBytes() : Infinity;
    let used: number;
    try {
      while (reader.raw.pos < lastStart && reader.next() !== undefined) yield take(reader);
      used = reader.raw.pos;
    } catch (error) {
      if (!partial || !(error instanceof IonError) || error.code !== "unexpected-eof") throw error;
      used = reader.raw.topStart;
    }
    this.origin = reader.raw.positionAt(used);
    queue.drop(used);
    this.looseBytes = Math.min(this.looseBytes, queue.length);
    this.triedBytes = this.readableBytes();
  }

  private readableBytes(): number {
    return this.queue.length - (this.hasEnded || this.isOverfull() ? 0 : this.looseBytes);
  }

  private isOverfull(): boolean {
    return this.looseBytes > this.maxLooseBytes();
  }

  private maxLooseBytes(): number {
    return this.context.limits.maxValueBytes + LOOKAHEAD_BYTES;
  }
}
