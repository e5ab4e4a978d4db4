import type { Value } from "../model/value.js";
import type { ReadOptions } from "../reader/options.js";
import type { Reader } from "../reader/reader.js";
import type { StreamReader } from "../reader/stream-reader.js";
import { BatchReader } from "./batch-reader.js";
import { ChunkFeed, type ChunkSource } from "./chunk-feed.js";
import { ChunkLoader, loadValue } from "./chunk-loader.js";

/** Several times what reading a byte takes, so that retries stay a small share of the time spent waiting. */
const PATIENCE_MS_PER_BYTE = 0.0002;
const MIN_PATIENCE_MS = 5;

/** Gives the next of the values that have arrived. */
type Batch<Result> = () => Result | undefined;

/** A generator that has thrown is merely done, which would let reading go on past a fault. */
function batchOf<Result>(values: Iterator<Result, undefined>): Batch<Result> {
  let failure: { error: unknown } | undefined;
  return () => {
    if (failure) throw failure.error;
    try {
      return values.next().value;
    } catch (error) {
      failure = { error };
      throw error;
    }
  };
}

/** Reads an unfinished value again when the input has doubled, or else after a pause. */
export async function* batches<Result>(
  source: ChunkSource,
  options: ReadOptions | undefined,
  take: (reader: StreamReader) => Result,
): AsyncGenerator<Batch<Result>> {
  const loader = new ChunkLoader(options);
  const feed = new ChunkFeed(source);
  let retryAt = 0;
  try {
    for (let isLast = false; !isLast;) {
      const result = await feed.next(loader.hasNews ? retryAt - performance.now() : undefined);
      if (result?.done) loader.end();
      else if (result !== undefined) loader.push(result.value);
      isLast = result?.done === true;
      const isOverdue = result === undefined || (loader.hasNews && performance.now() >= retryAt);
      if (!isLast && !isOverdue && !loader.hasGrown) continue;
      const batch = batchOf(loader.results(take));
      yield batch;
      while (batch() !== undefined);
      retryAt = performance.now() + MIN_PATIENCE_MS + loader.triedBytes * PATIENCE_MS_PER_BYTE;
    }
  } finally {
    await feed.close();
  }
}

/**
 * Reads a document that arrives in chunks, split anywhere. Each reader gives the top-level values that are
 * complete so far, perhaps none; those left unread when the next reader is asked for are passed over.
 */
export async function* openChunks(source: ChunkSource, options?: ReadOptions): AsyncGenerator<Reader> {
  for await (const pull of batches(source, options, loadValue)) yield new BatchReader(pull);
}

/** The values and errors of `load`, for a document that arrives in chunks, split anywhere. */
export async function* loadChunks(source: ChunkSource, options?: ReadOptions): AsyncGenerator<Value> {
  for await (const pull of batches(source, options, loadValue)) {
    for (let value = pull(); value !== undefined; value = pull()) yield value;
  }
}
