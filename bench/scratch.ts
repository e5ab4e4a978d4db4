import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseResults, type Run } from "../reports/index.js";
import { CLI, node } from "./processes.js";

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "ion-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The results of `run`, to check before the same command is timed. */
export function resultsOfRun(args: readonly string[]): Run {
  return inScratchFolder((folder) => {
    const file = join(folder, "results.json");
    node([CLI, "run", ...args, "--report", `json=${file}`], [0, 1]);
    return parseResults(readFileSync(file, "utf8")).runs[0]!;
  });
}

/** One test with `count` cases, all different and all right. */
export function intTests(count: number): string {
  const cases = Array.from(
    { length: count },
    (_, index) => `(then (text "[${index}]") (produces [${index}]))`,
  );
  return `(ion_1_0 "ints"\n${cases.join("\n")})\n`;
}
