import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import type { BuildContext, Recipe } from "./recipe.js";
import { copySources, findMarker } from "./working-copy.js";

const SOURCE_ENTRY = "src/Ion.ts";
const BUILT_ENTRY = "dist/commonjs/es6/Ion.js";

export const ionJs: Recipe = {
  folder: "ion-js",
  pinnedVersion: "5.2.1",
  toolchain: [{ program: "npm", install: "Node.js with npm (https://nodejs.org)" }],
  async build(context) {
    const { directory, source } = context;
    if ("version" in source) await npmInstall(context, { "ion-js": source.version });
    else await installWorkingCopy(context, source.path);
    return {
      file: process.execPath,
      args: [join(directory, "adapter.mjs")],
      // ion-js checks dates in local time and compares text by locale.
      env: { TZ: "UTC", LC_ALL: "C" },
    };
  },
};

async function npmInstall(
  { directory, run }: BuildContext,
  dependencies: Record<string, string>,
): Promise<void> {
  writeFileSync(join(directory, "package.json"), JSON.stringify({ private: true, dependencies }));
  await run("npm", ["install", "--prefix", directory, "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/** Compiles a checkout, whose `dist` may be stale. An unpacked package has only `dist`. */
async function installWorkingCopy(context: BuildContext, path: string): Promise<void> {
  const { directory, run } = context;
  const isCheckout = findMarker(path, [SOURCE_ENTRY, BUILT_ENTRY]) === SOURCE_ENTRY;
  const library = join(directory, "library");
  mkdirSync(library);
  for (const name of ["package.json", "tsconfig.json", isCheckout ? "src" : "dist"]) {
    copySources(join(path, name), join(library, name));
  }
  if (isCheckout) {
    await npmInstall(context, compilerOf(path));
    await run(process.execPath, ["node_modules/typescript/bin/tsc", "--project", library]);
  }
  mkdirSync(join(directory, "node_modules"), { recursive: true });
  renameSync(library, join(directory, "node_modules", "ion-js"));
}

/** The versions of the compiler and of Node's types that the checkout asks for. */
function compilerOf(path: string): Record<string, string> {
  const manifest = join(path, "package.json");
  try {
    const { devDependencies = {} } = JSON.parse(readFileSync(manifest, "utf8")) as {
      devDependencies?: Record<string, string>;
    };
    return {
      typescript: devDependencies.typescript ?? "5",
      "@types/node": devDependencies["@types/node"] ?? "20",
    };
  } catch (cause) {
    throw new UsageError(`cannot read ${manifest}: ${(cause as Error).message}`);
  }
}
