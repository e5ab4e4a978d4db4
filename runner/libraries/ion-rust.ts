import { join } from "node:path";
import { UsageError } from "../usage-error.js";
import type { BuildContext, Recipe } from "./recipe.js";

const ION_1_1_FEATURE = "experimental-ion-1-1";

interface Crate {
  readonly name: string;
  readonly version: string;
  readonly features: Readonly<Record<string, unknown>>;
}

/** The copy of ion-rs that Cargo resolved. */
async function installedCrate(context: BuildContext): Promise<Crate> {
  const output = await context.run("cargo", ["metadata", "--quiet", "--format-version", "1"]);
  const json = output.split("\n").find((line) => line.startsWith("{")) ?? '{"packages":[]}';
  const crate = (JSON.parse(json) as { packages: Crate[] }).packages.find(({ name }) => name === "ion-rs");
  if (crate === undefined) throw new UsageError("cargo metadata does not list the crate ion-rs");
  return crate;
}

export const ionRust: Recipe = {
  folder: "ion-rust",
  // The last release that reads Ion 1.1: 1.1.0 removed it.
  pinnedVersion: "1.0.1",
  toolchain: [{ program: "cargo", install: "Rust 1.82 or later, with Cargo" }],

  async build(context) {
    const { directory, source } = context;
    const dependency = "path" in source ? ["ion-rs", "--path", source.path] : [`ion-rs@=${source.version}`];
    await context.run("cargo", ["add", "--quiet", ...dependency, "--features", "experimental-reader-writer"]);

    const crate = await installedCrate(context);
    const readsIon11 = ION_1_1_FEATURE in crate.features;
    const features = readsIon11 ? ["--features", `ion-rs/${ION_1_1_FEATURE}`] : [];
    await context.run("cargo", ["build", "--release", "--target-dir", "target", ...features]);

    const program = process.platform === "win32" ? "ion-rust-adapter.exe" : "ion-rust-adapter";
    return {
      file: join(directory, "target", "release", program),
      args: [crate.version, "1.0", ...(readsIon11 ? ["1.1"] : [])],
    };
  },
};
