// Every build has a folder of its own, and counts only once a record, written atomically, names that folder.
// So builds need no locks: concurrent ones cannot disturb each other, and an interrupted one is never found.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { fileError, writeAtomically } from "../../system/files.js";
import { UsageError } from "../../system/usage-error.js";
import { removePath } from "../process/leftovers.js";
import type { Launch } from "./recipe.js";

export interface Build {
  readonly directory: string;
  readonly launch: Launch;
}

const RECORD = "build.json";
const BUILD_PREFIX = "build-";
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

export function cacheRoot(env = process.env, platform = process.platform): string {
  if (env.ION_CONFORMANCE_CACHE) return resolve(env.ION_CONFORMANCE_CACHE);
  return join(platformCache(env, platform), "ion-conformance");
}

function platformCache(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (platform === "win32") return env.LOCALAPPDATA || join(homedir(), "AppData", "Local");
  if (platform === "darwin") return join(homedir(), "Library", "Caches");
  return env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME)
    ? env.XDG_CACHE_HOME
    : join(homedir(), ".cache");
}

/** The finished build in a cache entry, unless it or the runtime that it was built for has since been removed. */
export function findBuild(entry: string): Build | undefined {
  try {
    const build = JSON.parse(readFileSync(join(entry, RECORD), "utf8")) as Build;
    const { file } = build.launch;
    return existsSync(build.directory) && (!isAbsolute(file) || existsSync(file)) ? build : undefined;
  } catch {
    return undefined;
  }
}

/** Makes an empty folder to build in. */
export function beginBuild(entry: string): string {
  try {
    mkdirSync(entry, { recursive: true });
    removeAbandoned(entry);
    return mkdtempSync(join(entry, BUILD_PREFIX));
  } catch (cause) {
    const { message } = fileError("write", entry, cause);
    throw new UsageError(`${message}; set ION_CONFORMANCE_CACHE to a folder for building libraries`);
  }
}

export function recordBuild(entry: string, build: Build): void {
  writeAtomically(join(entry, RECORD), JSON.stringify(build));
}

/** Clears away what killed runs left. A younger folder may belong to a run that is still going. */
function removeAbandoned(entry: string): void {
  const recorded = findBuild(entry)?.directory;
  for (const name of readdirSync(entry)) {
    const directory = join(entry, name);
    if (!name.startsWith(BUILD_PREFIX) || directory === recorded) continue;
    const modified = statSync(directory, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - modified > ABANDONED_AFTER_MS) removePath(directory);
  }
}
