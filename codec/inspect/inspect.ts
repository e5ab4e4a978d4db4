import { detectFormat } from "../bytes/detect.js";
import { asBuffer } from "../bytes/utf8.js";
import { EMPTY_CATALOG } from "../context/catalog.js";
import { IonError } from "../errors/error.js";
import { withDefaultLimits } from "../errors/limits.js";
import type { ReadOptions } from "../reader/options.js";
import { documentSteps } from "./document-steps.js";
import { ListingContext } from "./listing-context.js";
import type { InspectRow } from "./row.js";
import { Window } from "./window.js";

export interface InspectOptions extends Pick<ReadOptions, "catalog" | "limits"> {
  /** Begin with the value that holds this offset. Symbol tables and macros before it still apply. */
  readonly skipBytes?: number;
  /** Stop at the first value that begins this many bytes after `skipBytes`, or later. */
  readonly limitBytes?: number;
}

/**
 * Explains binary Ion 1.0 or 1.1, lazily, in rows that account for each byte once.
 * Bad data never throws: the rows end with one that has `fault` set.
 */
export function* inspect(input: Uint8Array, options: InspectOptions = {}): Iterable<InspectRow> {
  const { catalog = EMPTY_CATALOG, skipBytes = 0, limitBytes = Infinity } = options;
  const bytes = asBuffer(input);
  const window = new Window(bytes, skipBytes, skipBytes + limitBytes);
  try {
    if (bytes.length > 0 && detectFormat(bytes).format !== "binary") {
      throw new IonError("invalid-opcode", "binary Ion begins with a version marker, such as E0 01 00 EA");
    }
    for (const step of documentSteps(bytes, new ListingContext(catalog, withDefaultLimits(options.limits)))) {
      // What takes no bytes, such as the end of a container that is complete, is still shown.
      if (step.end > step.start && window.excludes(step.start)) return yield* window.cutShort(step.start);
      yield* window.show(step);
    }
    yield* window.finish();
  } catch (error) {
    if (!(error instanceof IonError)) throw error;
    yield* window.fault(error);
  }
}
