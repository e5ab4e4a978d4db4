import type { ProcessSettings } from "./options.js";

/** A reply must fit in one JavaScript string. */
export const MAX_REPLY_BYTES = 500_000_000;
/** Up to this size, a request has the limits as they are given. */
export const SMALL_REQUEST_BYTES = 64 * 1024;
/** By default this asks for about 25 KiB a second, which a reader in pure Python manages on a busy machine. */
const BYTES_PER_TIMEOUT = 256 * 1024;
/** One byte of binary Ion can be a value, whose description takes up to this much JSON. */
const REPLY_BYTES_PER_BYTE = 100;
/** A byte of a binary number gives 2.41 digits. */
const DIGITS_PER_BYTE = 3;
/** The longest delay that a timer takes. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** The limits for a request of this size, so that no library is blamed for a document that we made large. */
export function scaledTo(bytes: number, settings: ProcessSettings): ProcessSettings {
  if (bytes <= SMALL_REQUEST_BYTES) return settings;
  const { timeout, maxReplyBytes, maxReplyDigits } = settings;
  return {
    ...settings,
    timeout: Math.min(timeout * (1 + Math.ceil(bytes / BYTES_PER_TIMEOUT)), MAX_MILLISECONDS),
    maxReplyBytes: Math.min(maxReplyBytes + bytes * REPLY_BYTES_PER_BYTE, MAX_REPLY_BYTES),
    maxReplyDigits: Math.max(maxReplyDigits, bytes * DIGITS_PER_BYTE),
  };
}
