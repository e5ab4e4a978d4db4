import { packagePath } from "../../system/package-root.js";
import { type Build, cacheRoot } from "./cache.js";
import { LIBRARY_NAMES, RECIPES } from "./index.js";
import { buildLibrary } from "./install.js";
import { parseSpec } from "./spec.js";

/** As `prepareLibrary`, and also gives the folder that the library is installed in. */
export function prepareBuild(spec: string): Promise<Build> {
  const library = parseSpec(spec, LIBRARY_NAMES);
  const progress = (text: string): void => void process.stderr.write(text);
  return buildLibrary(library, RECIPES[library.name]!, {
    adapters: packagePath("adapters"),
    cache: cacheRoot(),
    progress,
  });
}
