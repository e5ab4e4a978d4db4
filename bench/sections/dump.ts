import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { LOG_RECORDS } from "../data/data-sets.js";
import { encode, type Encoding, ENCODINGS } from "../documents.js";
import { check } from "../measure.js";
import { CLI, REPORT_PEAK_MEMORY } from "../processes.js";
import { type Cell, megabytes, type Table } from "../table.js";

const STREAM_BYTES = 1e9;

async function lengthOf(stream: Readable): Promise<number> {
  let length = 0;
  for await (const chunk of stream) length += (chunk as Buffer).length;
  return length;
}

async function dumpRow(encoding: Encoding): Promise<Cell[]> {
  const records = LOG_RECORDS.values();
  const document = encode(records, encoding);
  const copies = Math.ceil(STREAM_BYTES / document.length);
  const start = performance.now();
  const child = spawn(process.execPath, [...REPORT_PEAK_MEMORY, CLI, "dump", "--format", "lines"], {
    stdio: ["pipe", "pipe", "inherit", "pipe"],
  });
  const [[status], written, peakKilobytes] = await Promise.all([
    once(child, "close"),
    lengthOf(child.stdout!),
    text(child.stdio[3] as Readable),
    pipeline(Readable.from(new Array<Uint8Array>(copies).fill(document)), child.stdin!),
  ]);
  check(status === 0 && written === encode(records, "text").length * copies, "the length of what dump wrote");
  return [
    `log records, ${encoding}`,
    `${((performance.now() - start) / 1000).toFixed(0)} s`,
    megabytes(Number(peakKilobytes) * 1024, { atMost: 200 }),
  ];
}

export async function dumpSection(): Promise<Table> {
  const rows: Cell[][] = [];
  for (const encoding of ENCODINGS) rows.push(await dumpRow(encoding));
  return { title: "`dump` of 1 GB from a pipe, to text", columns: ["Input", "Time", "Peak memory"], rows };
}
