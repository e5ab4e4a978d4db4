import { constants } from "node:buffer";
import {
  DEFAULT_LIMITS,
  inspect,
  type InspectOptions,
  type InspectRow,
  IonError,
} from "../../../codec/index.js";
import { LISTING_HEADER, oneLine, renderListingRow } from "../../../reports/internal.js";
import { EXIT } from "../options/command.js";
import { GzipError } from "../../system/gunzip.js";
import { Input, STANDARD_STREAM } from "../../system/input.js";
import { standardOutput, untilPipeCloses } from "../streams/output.js";
import { parseHex } from "./hex.js";

const FLUSH_CHARACTERS = 1 << 16;

/** A file, or words of hex. With no words, the hex is on standard input. */
export type ListingSource = { readonly path: string } | { readonly hex: readonly string[] };

/** A little gzip can hold a great deal, so it may fill no more memory than one value may. */
async function readWhole(input: Input, { limits }: InspectOptions): Promise<Buffer> {
  const most = limits?.maxValueBytes ?? DEFAULT_LIMITS.maxValueBytes;
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of input) {
    length += chunk.length;
    if (input.isCompressed && length > most)
      throw new IonError(
        "limit-exceeded",
        `more than ${most} bytes once inflated; raise the limit with --max-value-bytes`,
      );
    if (length > constants.MAX_LENGTH) throw new IonError("limit-exceeded", "more bytes than Node can hold");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function report(name: string, fault: string): number {
  process.stderr.write(`${oneLine(`${name}: ${fault}`)}\n`);
  return EXIT.failed;
}

async function printRows(name: string, bytes: Uint8Array, options: InspectOptions): Promise<number> {
  const output = standardOutput();
  let text = LISTING_HEADER;
  let fault: InspectRow | undefined;
  for (const row of inspect(bytes, options)) {
    if (row.fault) fault = row;
    text += renderListingRow(row);
    if (text.length < FLUSH_CHARACTERS) continue;
    await output.write(text);
    text = "";
  }
  await output.write(text);
  return fault === undefined ? EXIT.ok : report(name, `${fault.text} (byte ${fault.offset})`);
}

async function printSource(source: ListingSource, options: InspectOptions): Promise<number> {
  const words = "hex" in source ? source.hex.filter((word) => word !== STANDARD_STREAM) : [];
  if (words.length > 0) return printRows("--hex", parseHex(words.join(" ")), options);
  const input = new Input("path" in source ? source.path : STANDARD_STREAM);
  let bytes: Buffer;
  try {
    bytes = await readWhole(input, options);
  } catch (error) {
    if (!(error instanceof IonError || error instanceof GzipError)) throw error;
    return report(input.name, `${error.code}: ${error.message}`);
  }
  return printRows(input.name, "hex" in source ? parseHex(bytes.toString()) : bytes, options);
}

/** Prints the table as it is produced. Resolves to the exit status. */
export function printListing(source: ListingSource, options: InspectOptions): Promise<number> {
  return untilPipeCloses(printSource(source, options));
}
