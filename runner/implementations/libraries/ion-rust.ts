import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import type { BuildContext, Recipe } from "./recipe.js";

const ION_1_1_FEATURE = "experimental-ion-1-1";
const LIBRARY_FEATURES = ["experimental-reader-writer", "experimental-serde", "bigdecimal"];

export interface Crate {
  readonly version: string;
  readonly hasIon11: boolean;
}

/** Reads what `cargo tree` says of ion-rs with its experimental features on. */
export function parseCrate(tree: string): Crate {
  const [, version, features] = /^ion-rs v(\S+) .*?(\S+)$/m.exec(tree) ?? [];
  if (!version || !features) throw new UsageError("cargo tree does not list the crate ion-rs");
  return { version, hasIon11: features.split(",").includes(ION_1_1_FEATURE) };
}

/** The adapter's own features, one for each thing that only some releases offer. */
export function adapterFeatures({ version, hasIon11 }: Crate): string[] {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const reusesWriters = major > 1 || (major === 1 && minor >= 1);
  return [...(hasIon11 ? ["ion-1-1"] : []), ...(reusesWriters ? ["writer-reuse"] : [])];
}

async function inspectCrate(context: BuildContext): Promise<Crate> {
  const options = ["--depth=1", "--prefix=none", "--format={p} {f}", "--features=ion-rs/experimental"];
  return parseCrate(await context.run("cargo", ["tree", "--quiet", ...options]));
}

/**
 * Most of a build is crates that every version needs, so all builds keep them in one folder, which Cargo locks.
 * The program still lands in the build's own `target`. Cargo before 1.91 ignores the setting.
 */
function shareCompiledCrates(directory: string): void {
  mkdirSync(join(directory, ".cargo"));
  writeFileSync(join(directory, ".cargo", "config.toml"), 'build.build-dir = "../../crates"\n');
}

export const ionRust: Recipe = {
  folder: "ion-rust",
  // Not the newest release, but the last with the feature experimental-ion-1-1: 1.1.0 and 1.2.0 lack it.
  pinnedVersion: "1.0.1",
  toolchain: [{ program: "cargo", install: "Rust 1.82 or later, with Cargo" }],

  async build(context) {
    const { directory, source } = context;
    const dependency = "path" in source ? ["ion-rs", "--path", source.path] : [`ion-rs@=${source.version}`];
    const add = (features: readonly string[]): Promise<string> =>
      context.run("cargo", ["add", "--quiet", ...dependency, "--features", features.join(",")]);
    shareCompiledCrates(directory);
    await add(LIBRARY_FEATURES);

    const crate = await inspectCrate(context);
    if (crate.hasIon11) await add([ION_1_1_FEATURE]);
    const features = `--features=${adapterFeatures(crate).join(",")}`;
    await context.run("cargo", ["build", "--release", "--target-dir", "target", features], {
      ION_RUST_ADAPTER_BUILD: directory,
    });

    const program = process.platform === "win32" ? "ion-rust-adapter.exe" : "ion-rust-adapter";
    return { file: join(directory, "target", "release", program), args: [crate.version] };
  },
};
