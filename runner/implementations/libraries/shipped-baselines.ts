import { existsSync } from "node:fs";
import { packagePath } from "../../system/package-root.js";
import { LIBRARY_NAMES, RECIPES } from "./index.js";
import { parseSpec } from "./spec.js";

/** Where our baseline for a release would be: `baseline-pure.txt`, `baseline-1.2.0-bundled.txt`. A working copy has none. */
export function shippedBaselinePath(spec: string, suite: "official" | "bundled"): string | undefined {
  const { name, source } = parseSpec(spec, LIBRARY_NAMES);
  if (source && !("version" in source)) return undefined;
  const { folder, pinnedVersion } = RECIPES[name]!;
  const release = source && source.version !== pinnedVersion ? `-${source.version}` : "";
  const stem = `baseline${name.slice(folder.length)}${release}`;
  return packagePath("adapters", folder, `${stem}${suite === "bundled" ? "-bundled" : ""}.txt`);
}

/** The paths of our baselines for the release that `spec` names. They speak of no other. */
export function shippedBaselines(spec: string): string[] {
  return (["bundled", "official"] as const)
    .flatMap((suite) => shippedBaselinePath(spec, suite) ?? [])
    .filter((path) => existsSync(path));
}
