import { IonError } from "../errors/error.js";
import { stackOverflowAsLimit } from "../errors/limits.js";
import type { RawReader } from "../raw/raw-reader.js";

/** Gives an error that was raised without a position the place of the item being read. */
export function located(thrown: unknown, raw: RawReader, at: number = raw.start): unknown {
  const error = stackOverflowAsLimit(thrown);
  if (!(error instanceof IonError) || error.position !== undefined) return error;
  return new IonError(error.code, error.reason, raw.positionAt(at));
}
