const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

/** Has a high bit set if any byte of a word is below `bound`, which is at most 128. */
function anyBelow(word: number, bound: number): number {
  return (word - bound * ONES) & ~word;
}

/**
 * Passes over long quoted text four bytes at a time, up to the word that holds a quote, a backslash
 * or a control character. Testing a word costs about what testing a byte does.
 */
export function skipPlainWords(view: DataView, from: number, quote: number): number {
  const last = view.byteLength - 4;
  const quotes = quote * ONES;
  let at = from;
  for (; at <= last; at += 4) {
    const word = view.getInt32(at, true);
    const found = anyBelow(word, 0x20) | anyBelow(word ^ quotes, 1) | anyBelow(word ^ 0x5c5c5c5c, 1);
    if ((found & HIGH_BITS) !== 0) break;
  }
  return at;
}

/** The same for a writer of strings, which also escapes DEL, and the controls that begin with the byte C2. */
export function skipPrintableWords(view: DataView, from: number): number {
  const last = view.byteLength - 4;
  let at = from;
  for (; at <= last; at += 4) {
    const word = view.getInt32(at, true);
    const syntax = anyBelow(word ^ 0x22222222, 1) | anyBelow(word ^ 0x5c5c5c5c, 1);
    const controls = anyBelow(word, 0x20) | anyBelow(word ^ 0x7f7f7f7f, 1) | anyBelow(word ^ 0xc2c2c2c2, 1);
    if (((syntax | controls) & HIGH_BITS) !== 0) break;
  }
  return at;
}
