import { readdirSync } from "node:fs";
import { packagePath } from "../../system/package-root.js";
import { LIBRARY_NAMES, RECIPES } from "./index.js";
import { parseSpec } from "./spec.js";

/** The paths of our baselines for the library that `spec` names. They speak only of its pinned release. */
export function shippedBaselines(spec: string): string[] {
  const { name, source } = parseSpec(spec, LIBRARY_NAMES);
  const { folder, pinnedVersion } = RECIPES[name]!;
  if (source && !("version" in source && source.version === pinnedVersion)) return [];
  // Libraries may share a folder: baseline-pure-bundled.txt is for ion-python-pure, not for ion-python.
  const sharers = LIBRARY_NAMES.filter((other) => RECIPES[other]!.folder === folder).sort(
    (a, b) => b.length - a.length,
  );
  const ownerOf = (file: string): string | undefined =>
    sharers.find((other) => file.startsWith(`baseline${other.slice(folder.length)}`));
  return readdirSync(packagePath("adapters", folder))
    .filter((file) => file.endsWith(".txt") && ownerOf(file) === name)
    .sort()
    .map((file) => packagePath("adapters", folder, file));
}
