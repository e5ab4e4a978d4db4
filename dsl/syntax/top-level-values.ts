import { IonError, type Limits, type Position, type Value } from "../../codec/index.js";
import {
  EMPTY_CATALOG,
  EncodingContext,
  LineCounter,
  normalizeInput,
  openRaw,
  START_OF_INPUT,
  StreamReader,
  withDefaultLimits,
} from "../../codec/internal.js";

/** Each failed attempt may read to the end of the file, so there must not be too many. */
const MAX_SYNTAX_ERRORS = 50;
const TEST_AT_MARGIN = /[\r\n][([]\s*"?(document|ion_1_[01x])\b/;

export interface SourceFile {
  /** As UTF-8 without a byte-order mark, which is what spans count in. */
  readonly bytes: Buffer;
  /** An error stands in place of a value that is not Ion. */
  readonly values: readonly (Value | IonError)[];
}

/** After a syntax error, reading goes on at the next test that begins a line. */
export function readSourceFile(content: Uint8Array | string, limits?: Partial<Limits>): SourceFile {
  const { bytes, isBinary } = normalizeInput(content);
  const context = new EncodingContext(EMPTY_CATALOG, withDefaultLimits(limits));
  const lines = new LineCounter(bytes, START_OF_INPUT);
  const values: (Value | IonError)[] = [];
  let origin: Position = START_OF_INPUT;
  for (let errors = 0; errors < MAX_SYNTAX_ERRORS; errors++) {
    const raw = openRaw({ bytes: bytes.subarray(origin.offset), origin, partial: false }, isBinary, context);
    const reader = new StreamReader(raw, context, true);
    let start: number | undefined;
    try {
      while (reader.next() !== undefined) {
        start = origin.offset + raw.start;
        values.push(reader.value());
        start = undefined;
      }
      break;
    } catch (error) {
      if (!(error instanceof IonError)) throw error;
      const isUnclosed = error.code === "unexpected-eof" && start !== undefined && !isBinary;
      values.push(
        isUnclosed
          ? new IonError(error.code, `this test never ends: ${error.reason}`, lines.positionAt(start!))
          : error,
      );
      const from = start ?? Math.max(error.position?.offset ?? 0, origin.offset);
      const skipped = isBinary ? -1 : bytes.toString("latin1", from).search(TEST_AT_MARGIN);
      if (skipped < 0) break;
      origin = lines.positionAt(from + skipped + 1);
    }
  }
  return { bytes, values };
}
