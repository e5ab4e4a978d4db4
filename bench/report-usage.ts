import { readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

/** On Linux `maxRSS` starts from the parent's size, which the benchmark's data makes large. */
function peakKilobytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
}

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    writeSync(3, String(peakKilobytes()));
    if (process.env.ION_BENCH_CPU) writeSync(3, ` ${(user + system) / 1000}`);
  });
}
