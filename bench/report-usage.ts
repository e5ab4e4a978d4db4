import { readFileSync, writeSync } from "node:fs";

/** On Linux `maxRSS` starts from the parent's size, which the benchmark's data makes large. */
function peakKilobytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1]);
}

process.on("exit", () => writeSync(3, String(peakKilobytes())));
