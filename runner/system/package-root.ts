import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// A package can resolve its own name, which works alike from the source, `dist/` and the bundle.
const require = createRequire(import.meta.url);
const manifest = require.resolve("ion-conformance/package.json");

export const PACKAGE_VERSION = (require(manifest) as { version: string }).version;

/** The absolute path of a file or folder that ships with this package. */
export function packagePath(...segments: string[]): string {
  return join(dirname(manifest), ...segments);
}
