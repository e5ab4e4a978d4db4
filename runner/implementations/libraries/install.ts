import { join } from "node:path";
import { PACKAGE_VERSION } from "../../system/package-root.js";
import { UsageError } from "../../system/usage-error.js";
import { adoptPath, keepPath, removePath } from "../process/leftovers.js";
import { hashAdapterSource, readAdapterSource, writeAdapterSource } from "./adapter-source.js";
import { beginBuild, type Build, findBuild, recordBuild } from "./cache.js";
import type { Launch, LibrarySource, Recipe } from "./recipe.js";
import type { LibrarySpec } from "./spec.js";
import { isOnPath, runStep, StepFailure } from "./toolchain.js";

export interface InstallOptions {
  /** The folder that holds `recipe.folder`. */
  readonly adapters: string;
  readonly cache: string;
  readonly progress: (text: string) => void;
}

/** Builds a published version once, and a working copy every time, so that its edits are picked up. */
export async function buildLibrary(
  spec: LibrarySpec,
  recipe: Recipe,
  options: InstallOptions,
): Promise<Build> {
  const { name, source = { version: recipe.pinnedVersion } } = spec;
  const { progress } = options;
  const published = "version" in source;
  const adapter = readAdapterSource(join(options.adapters, recipe.folder));
  const hash = hashAdapterSource(adapter, [PACKAGE_VERSION, process.platform, process.arch]);
  const entry = join(options.cache, name, published ? `${source.version}-${hash}` : "working-copy");
  const cached = published && findBuild(entry);
  if (cached) return cached;

  requireToolchain(name, recipe);
  const directory = beginBuild(entry);
  adoptPath(directory);
  try {
    progress(`Building ${describe(name, source)} in ${directory}${published ? " (first use only)" : ""}\n`);
    writeAdapterSource(adapter, directory);
    const launch = await recipe.build({
      directory,
      source,
      run: (file, args, env) => runStep(file, args, { directory, env, progress }),
    });
    // A working copy's build is never recorded, and goes when this process does.
    if (published) {
      keepPath(directory);
      recordBuild(entry, { directory, launch });
    }
    return { directory, launch };
  } catch (cause) {
    removePath(directory);
    throw explain(cause, name, source, recipe);
  }
}

export async function install(spec: LibrarySpec, recipe: Recipe, options: InstallOptions): Promise<Launch> {
  return (await buildLibrary(spec, recipe, options)).launch;
}

function requireToolchain(name: string, recipe: Recipe): void {
  const missing = recipe.toolchain.filter(({ program }) => !isOnPath(program));
  if (missing.length === 0) return;
  const advice = missing.map(({ program, install }) => `${program} is not on the PATH: install ${install}`);
  throw new UsageError(`cannot build ${name}: ${advice.join("; ")}`);
}

function describe(name: string, source: LibrarySource): string {
  return "version" in source ? `${name} ${source.version}` : `${name} from ${source.path}`;
}

function explain(cause: unknown, name: string, source: LibrarySource, recipe: Recipe): unknown {
  const isFileError = cause instanceof Error && "syscall" in cause;
  if (!(cause instanceof UsageError || isFileError)) return cause;
  const message = `cannot build ${describe(name, source)}: ${cause.message}`;
  if (cause instanceof StepFailure && "version" in source && source.version !== recipe.pinnedVersion) {
    const hint = `Check that ${source.version} is a published version; the adapter is written for ${recipe.pinnedVersion}`;
    return new UsageError(`${message}. ${hint}`);
  }
  return new UsageError(message);
}
