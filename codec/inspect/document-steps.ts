import { START_OF_INPUT } from "../bytes/line-counter.js";
import { IonError } from "../errors/error.js";
import type { RawBinaryReader } from "../raw/raw-binary-reader.js";
import { located } from "../reader/located.js";
import { followVersionMarker, openRaw } from "../reader/open-raw.js";
import { StreamReader } from "../reader/stream-reader.js";
import { preview } from "../writer/to-text.js";
import { idText } from "./describe.js";
import { ItemWalker } from "./item-walker.js";
import type { ListingContext } from "./listing-context.js";
import { plainStep, type Step } from "./step.js";

const MAX_YIELDS_SHOWN = 10;
/** How much of a value may be missing for its start still to be listed. Untouched pages cost nothing. */
const MAX_MISSING_BYTES = 1 << 25;
/** In both versions this byte ends any number that the cut left open. */
const FIELD_END = 0x81;

function rawAt(bytes: Buffer, start: number, context: ListingContext): RawBinaryReader {
  return openRaw({ bytes, origin: START_OF_INPUT, partial: false }, true, context, start) as RawBinaryReader;
}

/**
 * A raw reader refuses a container that is longer than the input, before it has read any of it.
 * Over a padded copy it goes in, and the steps that lie in the real input can be shown.
 */
function* stepsBeforeCut(
  bytes: Buffer,
  start: number,
  taken: number,
  context: ListingContext,
): Generator<Step> {
  const padded = Buffer.alloc(bytes.length + MAX_MISSING_BYTES);
  padded.set(bytes);
  padded.fill(FIELD_END, bytes.length, bytes.length + 16);
  let count = 0;
  try {
    for (const step of new ItemWalker(rawAt(padded, start, context), context, start).steps()) {
      if (step.end > bytes.length) return;
      if (++count <= taken) continue;
      const parts = [...step.parts()];
      yield { ...step, parts: () => parts };
    }
  } catch (error) {
    if (!(error instanceof IonError)) throw error;
  }
}

/** Reads an item again as an application would: that expands macros, and applies system values. */
function* effectsOf(
  walker: ItemWalker,
  bytes: Buffer,
  start: number,
  context: ListingContext,
): Generator<Step> {
  const end = walker.covered;
  const note = (text: string): Step => plainStep("leaf", end, end, 0, `// ${text}`);
  const { symbols } = context;
  const reader = new StreamReader(rawAt(bytes.subarray(0, end), start, context), context);
  let count = 0;
  while (reader.next() !== undefined && walker.hasEExpression) {
    const value = reader.value();
    if (++count <= MAX_YIELDS_SHOWN) yield note(`yields ${preview(value)}`);
  }
  if (count > MAX_YIELDS_SHOWN) yield note(`and ${count - MAX_YIELDS_SHOWN} more`);
  if (context.symbols.maxId !== symbols.maxId)
    yield note(`symbol IDs now end at ${idText(context.symbols.maxId)}`);
}

/** The steps of a whole binary document. Throws at the first fault. */
export function* documentSteps(bytes: Buffer, context: ListingContext): Generator<Step> {
  let raw = rawAt(bytes, 0, context);
  for (let start = 0; start < bytes.length;) {
    const walker = new ItemWalker(raw, context, start);
    let taken = 0;
    try {
      for (const step of walker.steps()) {
        yield step;
        taken++;
      }
      if (walker.item === "ivm") raw = followVersionMarker(raw, context) as RawBinaryReader;
    } catch (error) {
      const isCut = error instanceof IonError && error.code === "unexpected-eof";
      if (isCut) yield* stepsBeforeCut(bytes, start, taken, context);
      throw located(error, raw);
    }
    if (walker.isAnnotated || walker.hasEExpression) yield* effectsOf(walker, bytes, start, context);
    start = walker.covered;
  }
}
