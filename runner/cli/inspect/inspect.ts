import { buffer } from "node:stream/consumers";
import { inspect, type InspectOptions, type InspectRow } from "../../../codec/index.js";
import { LISTING_HEADER, oneLine, renderListingRow } from "../../../reports/internal.js";
import { EXIT } from "../options/command.js";
import { fileError, readBytes } from "../../system/files.js";
import { openInput, STANDARD_STREAM } from "../streams/input.js";
import { standardOutput, untilPipeCloses } from "../streams/output.js";

const FLUSH_CHARACTERS = 1 << 16;

async function readStandardInput(): Promise<Uint8Array> {
  const { name, stream } = openInput(STANDARD_STREAM);
  return buffer(stream).catch((cause: unknown) => Promise.reject(fileError("read", name, cause)));
}

async function printRows(path: string, options: InspectOptions): Promise<number> {
  const isStandard = path === STANDARD_STREAM;
  const bytes = isStandard ? await readStandardInput() : readBytes(path);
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
  if (fault === undefined) return EXIT.ok;
  const name = isStandard ? "standard input" : path;
  process.stderr.write(`${oneLine(`${name}: ${fault.text} (byte ${fault.offset})`)}\n`);
  return EXIT.failed;
}

/** Prints the table as it is produced. Resolves to the exit status. */
export function printListing(path: string, options: InspectOptions): Promise<number> {
  return untilPipeCloses(printRows(path, options));
}
