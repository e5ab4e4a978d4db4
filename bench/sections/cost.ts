import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../runner/system/package-root.js";
import { adapterAlone } from "../adapter-alone.js";
import { leastUsage, usageOfRun } from "../run-usage.js";
import { type Cell, megabytes, milliseconds, ratio, type Table } from "../table.js";

interface Depth {
  readonly isDeep: boolean;
  readonly rounds: number;
  /** The part of the bundled suite that is copied ten times, and the flags to run it with. */
  readonly copied: string;
  readonly copiedFlags: readonly string[];
}

const PLAIN: Depth = { isDeep: false, rounds: 3, copied: "conformance", copiedFlags: [] };
// Ten whole deep runs would take longer than all the other sections together.
const DEEP: Depth = {
  isDeep: true,
  rounds: 1,
  copied: "conformance/symbols",
  copiedFlags: ["--max-size", "0"],
};

function reportFlags(folder: string, formats: readonly string[]): string[] {
  return formats.flatMap((format) => ["--report", `${format}=${join(folder, `report.${format}`)}`]);
}

function tenTimesTheCases(folder: string, { copied, copiedFlags }: Depth): Cell[] {
  const suiteOf = (copies: number): string => {
    const root = join(folder, `suite-${copies}`);
    cpSync(packagePath("ion-tests/catalog"), join(root, "catalog"), { recursive: true });
    for (let copy = 0; copy < copies; copy++)
      cpSync(packagePath("ion-tests", copied), join(root, "conformance", `copy-${copy}`), {
        recursive: true,
      });
    return root;
  };
  const [once, tenTimes] = [1, 10].map((copies) =>
    usageOfRun([suiteOf(copies), ...copiedFlags, ...reportFlags(folder, ["json"])]),
  );
  return [
    `Ten copies of \`${copied}\` ÷ one, with a JSON report`,
    milliseconds(tenTimes!.milliseconds),
    ratio(tenTimes!.milliseconds / once!.milliseconds, { atMost: 11 }),
    megabytes(tenTimes!.peakBytes, { atMost: 1000 }),
  ];
}

async function rowsAt(depth: Depth, folder: string): Promise<Cell[][]> {
  const { isDeep, rounds } = depth;
  const flagsFor = (library: string, formats: readonly string[]): string[] => [
    ...(isDeep ? ["--deep"] : []),
    "--impl",
    library,
    ...reportFlags(folder, formats),
  ];
  const rows: Cell[][] = [];
  for (const library of ["ion-java", "ion-js"]) {
    const alone = await adapterAlone(library, isDeep, join(folder, "requests.jsonl"), rounds);
    const run = leastUsage(flagsFor(library, ["junit"]), rounds);
    rows.push([
      `${library} with a JUnit report ÷ its adapter alone`,
      milliseconds(run.milliseconds),
      ratio(run.milliseconds / alone, { atMost: 2.5 }),
      megabytes(run.peakBytes),
    ]);
  }
  const bare = leastUsage(flagsFor("ion-java", []), rounds);
  const full = leastUsage(flagsFor("ion-java", ["json", "html", "junit"]), rounds);
  rows.push(
    [
      "The runner's CPU time on ion-java with JSON, HTML and JUnit reports ÷ none",
      milliseconds(full.cpuMilliseconds),
      ratio(full.cpuMilliseconds / bare.cpuMilliseconds, { atMost: 1.25 }),
      megabytes(full.peakBytes),
    ],
    tenTimesTheCases(folder, depth),
  );
  if (!isDeep) return rows;
  const plain = leastUsage(["--impl", "ion-java"], PLAIN.rounds);
  return [
    ...rows,
    [
      "ion-java deep ÷ plain",
      milliseconds(bare.milliseconds),
      ratio(bare.milliseconds / plain.milliseconds, { atMost: 20 }),
      megabytes(bare.peakBytes, { atMost: 500 }),
    ],
  ];
}

async function costAt(depth: Depth): Promise<Table> {
  const folder = mkdtempSync(join(tmpdir(), "ion-bench-"));
  return {
    title: `A ${depth.isDeep ? "deep" : "plain"} run of the bundled suite`,
    columns: ["Work", "Time", "Ratio", "The runner's peak memory"],
    rows: await rowsAt(depth, folder).finally(() => rmSync(folder, { recursive: true })),
  };
}

export const plainCostSection = (): Promise<Table> => costAt(PLAIN);
export const deepCostSection = (): Promise<Table> => costAt(DEEP);
