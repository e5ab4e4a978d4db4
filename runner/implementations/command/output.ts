import { type Catalog, IonError, isLimitError, load } from "../../../codec/index.js";
import { normalizeInput } from "../../../codec/internal.js";
import type { ReadAnswer } from "../interface/implementation.js";
import type { ProcessSettings } from "../process/options.js";
import { crashed, excerpt } from "../process/messages.js";
import { needlessSystemValue } from "./system-values.js";

export interface OutputRules {
  readonly catalog: Catalog;
  readonly settings: ProcessSettings;
  /** Whether text may hold any system value. */
  readonly systemValues: boolean;
}

/** The values in the standard output of a command that exited with 0. */
export function readOutput(output: Buffer, { catalog, settings, systemValues }: OutputRules): ReadAnswer {
  const limits = { maxDepth: settings.maxReplyDepth, maxDigits: settings.maxReplyDigits };
  const { bytes, isBinary } = normalizeInput(output);
  const spans = !isBinary && !systemValues;
  try {
    const values = load(output, { catalog, limits, spans });
    const hidden = spans ? needlessSystemValue(bytes, values) : undefined;
    if (hidden === undefined) return { status: "ok", values };
    return crashed(
      `the command printed a system value, which the library may have taken for a user value: ${excerpt(hidden)}` +
        "; if it writes these on purpose, add --command-supports system-values",
    );
  } catch (cause) {
    if (!(cause instanceof IonError)) throw cause;
    if (isLimitError(cause)) {
      const message = cause.message.replace(/--max-(depth|digits) \(\w+\)/, "--max-reply-$1");
      return crashed(`the command's output is past a limit: ${message}`);
    }
    const shown = isBinary ? "" : `: ${excerpt(bytes.toString("utf8", 0, 400))}`;
    return crashed(`the command exited with status 0, but its output is not Ion: ${cause.message}${shown}`);
  }
}
