import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { equivalent, load } from "../../codec/index.js";
import { DATA_SETS, type DataSet, LOG_RECORDS } from "../data/data-sets.js";
import { encode, type Encoding, ENCODINGS, FORMATS } from "../documents.js";
import { check } from "../measure.js";
import { CLI, REPORT_PEAK_MEMORY } from "../processes.js";
import { inScratchFolder } from "../scratch.js";
import { type Cell, megabytes, ratio, type Table } from "../table.js";

const STREAM_BYTES = 1e9;
/** Each file holds as many values as this much text does. */
const FILE_TEXT_BYTES = 1e8;
const ION_CLI = process.env.ION_CLI || "ion";

async function lengthOf(stream: Readable): Promise<number> {
  let length = 0;
  for await (const chunk of stream) length += (chunk as Buffer).length;
  return length;
}

async function peakMemory(encoding: Encoding): Promise<Cell> {
  const records = LOG_RECORDS.values();
  const document = encode(records, encoding);
  const copies = Math.ceil(STREAM_BYTES / document.length);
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
  return megabytes(Number(peakKilobytes) * 1024, { atMost: 200 });
}

/** User and system time, as the shell counts it: Node reports none for a child that is not Node. */
function cpuSeconds(command: readonly string[]): number {
  const script = '"$@" >/dev/null && times';
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script, "sh", ...command], { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  const times = [...stdout.matchAll(/(\d+)m([\d.,]+)s/g)].slice(2);
  return times.reduce((sum, [, m, s]) => sum + Number(m) * 60 + Number(s!.replace(",", ".")), 0);
}

function againstIonCat(dataSet: DataSet, encoding: Encoding): Cell[] {
  const values = dataSet.values();
  const document = encode(values, encoding);
  const copies = Math.ceil(FILE_TEXT_BYTES / encode(values, "text").length);
  return inScratchFolder((folder) => {
    const file = join(folder, "input");
    writeFileSync(file, Buffer.concat(new Array<Uint8Array>(copies).fill(document)));
    return Object.values(FORMATS).map((format) => {
      const commands = [
        [process.execPath, CLI, "dump", "--format", format],
        [ION_CLI, "cat", "--format", format],
      ];
      const [ours, theirs] = commands.map(([program, ...args]) => {
        const { stdout } = spawnSync(program!, args, { input: document, maxBuffer: 1 << 28 });
        check(equivalent(load(stdout), values), `what ${program} wrote`);
        return cpuSeconds([program!, ...args, file]);
      });
      return ratio(ours! / theirs!, { atMost: 1 });
    });
  });
}

export async function dumpSection(): Promise<Table> {
  const peer = spawnSync(ION_CLI, ["--version"], { encoding: "utf8" }).stdout?.trim();
  const skipped = process.platform === "win32" ? "needs sh" : peer ? undefined : "needs `ion` or ION_CLI";
  const rows: Cell[][] = [];
  for (const dataSet of DATA_SETS) {
    for (const encoding of ENCODINGS) {
      rows.push([
        `${dataSet.name}, ${encoding}`,
        ...(skipped ? [skipped, skipped] : againstIonCat(dataSet, encoding)),
        dataSet === LOG_RECORDS ? await peakMemory(encoding) : "",
      ]);
    }
  }
  return {
    title: `\`dump\` ÷ \`ion cat\`${peer ? ` (${peer})` : ""}, in CPU time`,
    columns: ["Input", "To binary", "To text", "Peak memory on 1 GB from a pipe"],
    rows,
  };
}
