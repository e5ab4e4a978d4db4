import { isUtf8 } from "node:buffer";
import { inspect, toText, type Value } from "../../../codec/index.js";
import { asBuffer, detectFormat } from "../../../codec/internal.js";
import type { DocumentRecord, ListingRow } from "../../../reports/index.js";
import type { ReadingOptions } from "../../suite/cases/specimen.js";
import type { Encoding } from "../../implementations/interface/implementation.js";

/** How much of a document to keep. */
export interface RecordBounds {
  readonly textBytes: number;
  readonly hexBytes: number;
  /** With none, there is no listing. */
  readonly rows: number;
}

export const FOR_RESULTS: RecordBounds = { textBytes: 4000, hexBytes: 512, rows: 100 };
/** A listing costs more than running the case, and nobody reads that of a case that passed. */
export const WITHOUT_LISTING: RecordBounds = { ...FOR_RESULTS, rows: 0 };

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, "0"));

function listingOf(
  bytes: Uint8Array,
  options: ReadingOptions,
  { hexBytes, rows: maxRows }: RecordBounds,
): { rows: ListingRow[]; isWhole: boolean } {
  const rows: ListingRow[] = [];
  for (const row of inspect(bytes, options)) {
    if (rows.length === maxRows) return { rows, isWhole: false };
    const isLong = row.length > hexBytes;
    rows.push(
      isLong
        ? { ...row, hex: `${row.hex.slice(0, hexBytes * 3)}…`, text: `${row.text.slice(0, hexBytes)}…` }
        : row,
    );
  }
  return { rows, isWhole: true };
}

/** A document as people read it: text, or bytes with what they mean. */
export function documentRecord(
  document: Uint8Array,
  options: ReadingOptions,
  declared?: Encoding,
  bounds = FOR_RESULTS,
): DocumentRecord {
  const bytes = asBuffer(document);
  const { length } = bytes;
  const { format } = detectFormat(bytes);
  const encoding = declared ?? (format === "binary" ? "binary" : "text");
  if (encoding === "text" && format === "utf-8" && isUtf8(bytes)) {
    return {
      encoding,
      length,
      text: bytes.toString("utf8", 0, Math.min(length, bounds.textBytes)),
      ...(length > bounds.textBytes && { truncated: true }),
    };
  }
  const hex = Array.from(bytes.subarray(0, bounds.hexBytes), (byte) => HEX_PAIRS[byte]).join(" ");
  const listing = format === "binary" && bounds.rows > 0 ? listingOf(bytes, options, bounds) : undefined;
  const truncated = length > bounds.hexBytes || listing?.isWhole === false;
  return {
    encoding,
    length,
    hex,
    ...(listing && { listing: listing.rows }),
    ...(truncated && { truncated }),
  };
}

/** Values that were handed over as values, as the text that would hold them. */
export function valuesRecord(values: readonly Value[]): DocumentRecord {
  const text = values.map((value) => toText(value)).join("\n");
  const length = Buffer.byteLength(text);
  const truncated = text.length > FOR_RESULTS.textBytes;
  return {
    encoding: "text",
    length,
    text: text.slice(0, FOR_RESULTS.textBytes).toWellFormed(),
    ...(truncated && { truncated }),
  };
}
