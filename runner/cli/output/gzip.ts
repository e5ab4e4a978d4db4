import { constants } from "node:buffer";
import { gunzipSync, gzipSync } from "node:zlib";
import { type Content, decodeText, piecesOf, readBytes } from "../../system/files.js";
import { UsageError } from "../../system/usage-error.js";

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

function gunzip(bytes: Uint8Array, path: string): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: constants.MAX_STRING_LENGTH });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const why =
      code === "ERR_BUFFER_TOO_LARGE"
        ? `it holds over ${constants.MAX_STRING_LENGTH} bytes, the most that Node.js takes as text`
        : `its gzip data is damaged (${message})`;
    throw new UsageError(`cannot read ${path}: ${why}`);
  }
}

/** The content decides, not the name, so a pipe or a renamed download is read too. */
export function readMaybeGzipped(path: string): string {
  const bytes = readBytes(path);
  return decodeText(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(bytes, path) : bytes, path);
}
