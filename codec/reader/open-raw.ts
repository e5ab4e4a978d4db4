import { RawBinary10Reader } from "../binary-1-0/raw-reader.js";
import { RawBinary11Reader } from "../binary-1-1/raw-reader.js";
import type { EncodingContext } from "../context/encoding-context.js";
import type { RawInput, RawReader } from "../raw/raw-reader.js";
import { RawTextReader } from "../text/raw-text-reader.js";

/** A raw reader for the version that the context is in. */
export function openRaw(input: RawInput, isBinary: boolean, context: EncodingContext, start = 0): RawReader {
  const isIon11 = context.version === "1.1";
  if (isBinary)
    return new (isIon11 ? RawBinary11Reader : RawBinary10Reader)(input, start, context.limits, context);
  const raw = new RawTextReader(input, start, context.limits, context);
  raw.allowsMacros = isIon11;
  return raw;
}

/** Carries out the version marker that `raw` is on, and gives the raw reader for what follows it. */
export function followVersionMarker(raw: RawReader, context: EncodingContext): RawReader {
  const before = context.version;
  context.reset(raw.markerVersion);
  if (context.version === before) return raw;
  if (!(raw instanceof RawTextReader)) return openRaw(raw.input, true, context, raw.pos);
  raw.allowsMacros = context.version === "1.1";
  return raw;
}
