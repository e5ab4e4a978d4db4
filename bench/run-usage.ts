import { spawnSync } from "node:child_process";
import { CLI, REPORT_PEAK_MEMORY } from "./processes.js";

export interface Usage {
  readonly milliseconds: number;
  /** Of the runner's own process, without its adapters. */
  readonly cpuMilliseconds: number;
  readonly peakBytes: number;
}

/** What one `run` costs. It may have failures, but may not be broken. */
export function usageOfRun(args: readonly string[]): Usage {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...REPORT_PEAK_MEMORY, CLI, "run", ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    env: { ...process.env, ION_BENCH_CPU: "1" },
    encoding: "utf8",
  });
  const milliseconds = performance.now() - start;
  if (status !== 0 && status !== 1)
    throw new Error(`run ${args.join(" ")} exited with ${status}:\n${output[2]}`);
  const [kilobytes = NaN, cpuMilliseconds = NaN] = output[3]!.split(" ").map(Number);
  return { milliseconds, cpuMilliseconds, peakBytes: kilobytes * 1024 };
}

/** The least of each figure over some rounds. */
export function leastUsage(args: readonly string[], rounds: number): Usage {
  const all = Array.from({ length: rounds }, () => usageOfRun(args));
  const least = (field: keyof Usage): number => Math.min(...all.map((usage) => usage[field]));
  return {
    milliseconds: least("milliseconds"),
    cpuMilliseconds: least("cpuMilliseconds"),
    peakBytes: least("peakBytes"),
  };
}
