import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Recipe } from "./recipe.js";

export const ionCli: Recipe = {
  folder: "ion-cli",
  pinnedVersion: "0.12.1",
  toolchain: [{ program: "cargo", install: "Rust, with Cargo" }],
  command: { ionVersions: ["1.0", "1.1"], supports: ["anonymous-symbols"], rejectionStatuses: [1] },

  async build({ directory, source, run }) {
    const crate = "path" in source ? ["--path", source.path] : ["ion-cli", "--version", source.version];
    // Named, because Cargo would otherwise build inside a working copy.
    const scratch = join(directory, "target");
    const target = resolve(process.env.CARGO_TARGET_DIR || scratch);
    await run("cargo", ["install", "--locked", "--root", directory, "--target-dir", target, ...crate]);
    rmSync(scratch, { recursive: true, force: true });
    return { file: join(directory, "bin", process.platform === "win32" ? "ion.exe" : "ion"), args: ["cat"] };
  },
};
