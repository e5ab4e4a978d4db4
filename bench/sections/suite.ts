import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { packagePath } from "../../runner/system/package-root.js";
import { check, fastest } from "../measure.js";
import { CLI, node, REPORT_PEAK_MEMORY } from "../processes.js";
import { inScratchFolder, intTests, resultsOfRun } from "../scratch.js";
import { type Cell, megabytes, milliseconds, ratio, type Table } from "../table.js";

const OFFICIAL_SUITE = resolve(process.env.ION_TESTS ?? packagePath("../shared/ion-tests"));

function checkedCount(path: string): string {
  const { summary, cases } = resultsOfRun([path]);
  check(summary.pass > 0 && summary.fail + summary.error === 0, `the reference fails cases of ${path}`);
  return cases.length.toLocaleString("en");
}

function peakBytes(path: string): number {
  return Number(node([...REPORT_PEAK_MEMORY, CLI, "run", path]).extra) * 1024;
}

function againstStartUp(name: string, path: string, maxMegabytes?: number): Cell[] {
  const count = checkedCount(path);
  const time = fastest({ run: () => node([CLI, "run", path]), empty: () => node(["-e", "0"]) }, 10_000);
  return [
    `${name} (${count} cases)`,
    milliseconds(time.run),
    ratio(time.run / time.empty),
    `\`node -e 0\`, ${time.empty.toFixed(0)} ms`,
    megabytes(peakBytes(path), { atMost: maxMegabytes }),
  ];
}

function tenTimesTheCases(small: string, large: string): Cell[] {
  const [fewer, more] = [checkedCount(small), checkedCount(large)];
  const time = fastest({ small: () => node([CLI, "run", small]), large: () => node([CLI, "run", large]) });
  return [
    `Ten times the cases (${more})`,
    milliseconds(time.large),
    ratio(time.large / time.small, { atMost: 12 }),
    `${fewer} cases`,
    megabytes(peakBytes(large)),
  ];
}

export function suiteSection(): Table {
  const rows = inScratchFolder((folder) => {
    const fileOf = (count: number): string => {
      const path = join(folder, `ints-${count}.ion`);
      writeFileSync(path, intTests(count));
      return path;
    };
    return [
      existsSync(join(OFFICIAL_SUITE, "conformance"))
        ? againstStartUp("The official suite", OFFICIAL_SUITE, 250)
        : ["The official suite: set `ION_TESTS` to a clone", "", "", "", ""],
      againstStartUp("One small file", fileOf(20)),
      tenTimesTheCases(fileOf(5000), fileOf(50_000)),
    ];
  });
  return {
    title: "Whole runs on the reference",
    columns: ["Run", "Time", "Ratio", "To", "Peak memory"],
    rows,
  };
}
