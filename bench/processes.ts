import { spawnSync } from "node:child_process";
import { packagePath } from "../runner/system/package-root.js";

export const CLI = packagePath("dist/bin/main.js");

/** Makes a Node process write its peak resident memory, in kilobytes, to descriptor 3 as it exits. */
export const REPORT_PEAK_MEMORY = ["--import", new URL("./report-usage.js", import.meta.url).href];

/** Runs Node to its end, and gives its output and what it wrote to descriptor 3. */
export function node(args: readonly string[], allowedStatuses = [0]): { stdout: string; extra: string } {
  const { status, output } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (!allowedStatuses.includes(status ?? -1))
    throw new Error(`node ${args.join(" ")} exited with ${status}:\n${output[1]?.slice(-2000)}${output[2]}`);
  return { stdout: output[1]!, extra: output[3]! };
}
