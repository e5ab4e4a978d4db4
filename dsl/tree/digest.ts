/**
 * A 64-bit digest, as 16 hex digits. Case IDs and errata hold these, so it must never change.
 * It is not cryptographic: loading a hash library would cost more than running a small test file.
 */
export function digest(content: string | Uint8Array): string {
  let high = 0x9e3779b9;
  let low = 0x85ebca6b;
  const isText = typeof content === "string";
  for (let index = 0; index < content.length; index++) {
    const unit = isText ? content.charCodeAt(index) : content[index]!;
    high = Math.imul(high ^ unit, 0x01000193);
    high ^= high >>> 15;
    low = Math.imul(low + high, 0x27d4eb2f);
    low ^= low >>> 13;
  }
  return hex(scramble(high + scramble(low))) + hex(scramble(low + content.length));
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x45d9f3b);
  const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
  return twice ^ (twice >>> 16);
}

const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

function hex(word: number): string {
  return PAIRS[word >>> 24]! + PAIRS[(word >>> 16) & 255] + PAIRS[(word >>> 8) & 255] + PAIRS[word & 255];
}
