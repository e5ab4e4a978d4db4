import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../system/package-root.js";
import { needs } from "../../testing/needs.js";
import { readAdapterSource } from "./adapter-source.js";
import { RECIPES } from "./index.js";
import { scratchFolder } from "./testing/launch.js";
import { isOnPath } from "./toolchain.js";

it.runIf(needs("npm", isOnPath("npm")))("npm packs every file that an adapter is built from", () => {
  // In a copy without scripts, since packing would rebuild dist/ under the other tests.
  const copy = scratchFolder();
  const manifest = JSON.parse(readFileSync(packagePath("package.json"), "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  cpSync(packagePath("adapters"), join(copy, "adapters"), { recursive: true });
  const listing = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: copy, encoding: "utf8" });
  const packed = JSON.parse(listing)[0].files.map(({ path }) => path);

  for (const { folder } of Object.values(RECIPES)) {
    const files = [...readAdapterSource(packagePath("adapters", folder)).keys()];
    expect(files).not.toEqual([]);
    for (const file of files) expect(packed).toContain(`adapters/${folder}/${file}`);
  }
});
