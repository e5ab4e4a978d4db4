import { pipeline } from "node:stream";

const MAGIC = Buffer.from([0x1f, 0x8b]);
/** Each piece is a trip to another thread, and the default of 16 KiB makes many. */
const PIECE_BYTES = 1 << 18;

/** The compressed data is damaged or cut short. */
export class GzipError extends Error {
  readonly code = "invalid-gzip";
}

async function* joined(head: Buffer, rest: AsyncIterableIterator<Buffer>): AsyncGenerator<Buffer> {
  yield head;
  yield* rest;
}

async function* inflated(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import("node:zlib");
  try {
    // A failure of either stream comes out of the iteration.
    yield* pipeline(chunks, createGunzip({ chunkSize: PIECE_BYTES }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith("Z_") ? new GzipError(message) : error;
  }
}

/** The bytes of a stream, inflated as they are asked for if they begin as gzip does. No Ion begins so. */
export async function* gunzippedIfNeeded(
  chunks: AsyncIterableIterator<Buffer>,
  onGzip: () => void,
): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  while (head.length < MAGIC.length && head.equals(MAGIC.subarray(0, head.length))) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  if (!head.subarray(0, MAGIC.length).equals(MAGIC)) return yield* joined(head, chunks);
  onGzip();
  yield* inflated(joined(head, chunks));
}
