import type { Chunk } from "./chunk-decoder.js";

/** A Node stream, a web stream, a generator or an array. */
export type ChunkSource = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Takes chunks from a source one at a time, and can stop waiting for one without losing it. */
export class ChunkFeed {
  private readonly iterator: AsyncIterator<Chunk> | Iterator<Chunk>;
  private awaited: Promise<IteratorResult<Chunk>> | undefined = undefined;

  constructor(private readonly source: ChunkSource) {
    this.iterator =
      Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** Gives `undefined` if nothing comes within the time. */
  async next(patienceMs: number | undefined): Promise<IteratorResult<Chunk> | undefined> {
    const awaited = (this.awaited ??= Promise.resolve(this.iterator.next()));
    let timer: NodeJS.Timeout | undefined;
    try {
      const result = await new Promise<IteratorResult<Chunk> | undefined>((resolve, reject) => {
        awaited.then(resolve, reject);
        if (patienceMs !== undefined) timer = setTimeout(resolve, Math.max(0, patienceMs), undefined);
      });
      if (result !== undefined) this.awaited = undefined;
      return result;
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    if (this.awaited === undefined) return void (await this.iterator.return?.());
    // `return` queues behind the read that is waiting, perhaps for ever. Only destroying a stream ends that.
    (this.source as { destroy?(): void }).destroy?.();
    Promise.resolve(this.iterator.return?.()).catch(() => undefined);
  }
}
