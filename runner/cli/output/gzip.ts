import { gzipSync } from "node:zlib";
import { type Content, piecesOf } from "../../system/files.js";

const CHUNK_BYTES = 1024 * 1024;

/** Small pieces are joined, as each costs a call to the system and, compressed, a gzip member. */
function* chunksOf(content: Content): Iterable<Buffer> {
  let [pieces, size]: [Uint8Array[], number] = [[], 0];
  for (const piece of piecesOf(content)) {
    pieces.push(typeof piece === "string" ? Buffer.from(piece) : piece);
    if ((size += piece.length) < CHUNK_BYTES) continue;
    yield Buffer.concat(pieces);
    [pieces, size] = [[], 0];
  }
  if (pieces.length > 0) yield Buffer.concat(pieces);
}

export function* gzipIfNamed(path: string, content: Content): Iterable<Uint8Array> {
  for (const chunk of chunksOf(content)) yield /\.gz$/i.test(path) ? gzipSync(chunk) : chunk;
}
