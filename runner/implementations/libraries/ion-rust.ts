import { join } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import type { BuildContext, Recipe } from "./recipe.js";

const ION_1_1_FEATURE = "experimental-ion-1-1";

/** Asks Cargo which ion-rs it resolved, and whether that crate's experimental features include Ion 1.1. */
async function inspectCrate(context: BuildContext): Promise<{ version: string; readsIon11: boolean }> {
  const options = [
    "--quiet",
    "--depth=1",
    "--prefix=none",
    "--format={p} {f}",
    "--features=ion-rs/experimental",
  ];
  const match = /^ion-rs v(\S+) .*?(\S+)$/m.exec(await context.run("cargo", ["tree", ...options]));
  const [, version, features] = match ?? [];
  if (!version || !features) throw new UsageError("cargo tree does not list the crate ion-rs");
  return { version, readsIon11: features.split(",").includes(ION_1_1_FEATURE) };
}

export const ionRust: Recipe = {
  folder: "ion-rust",
  // Not the newest release, but the last with the feature experimental-ion-1-1: 1.1.0 and 1.2.0 lack it.
  pinnedVersion: "1.0.1",
  toolchain: [{ program: "cargo", install: "Rust 1.82 or later, with Cargo" }],

  async build(context) {
    const { directory, source } = context;
    const dependency = "path" in source ? ["ion-rs", "--path", source.path] : [`ion-rs@=${source.version}`];
    await context.run("cargo", ["add", "--quiet", ...dependency, "--features", "experimental-reader-writer"]);

    const { version, readsIon11 } = await inspectCrate(context);
    const features = readsIon11 ? ["--features", `ion-rs/${ION_1_1_FEATURE}`] : [];
    await context.run("cargo", ["build", "--release", "--target-dir", "target", ...features]);

    const program = process.platform === "win32" ? "ion-rust-adapter.exe" : "ion-rust-adapter";
    return {
      file: join(directory, "target", "release", program),
      args: [version, "1.0", ...(readsIon11 ? ["1.1"] : [])],
    };
  },
};
