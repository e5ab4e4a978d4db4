import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { UsageError } from "../../system/usage-error.js";
import type { LibrarySource } from "./recipe.js";

export interface LibrarySpec {
  readonly name: string;
  /** Absent for the pinned version. */
  readonly source?: LibrarySource;
}

// Ranges and tags such as "latest" are left out: what they mean changes, and a cached build would not.
const EXACT_VERSION = /^v?(\d+\.\d+\.\d[0-9A-Za-z.+-]*)$/;

/** Reads `NAME`, `NAME@VERSION` or `NAME=PATH`. */
export function parseSpec(spec: string, names: readonly string[]): LibrarySpec {
  const split = spec.search(/[@=]/);
  const name = split < 0 ? spec : spec.slice(0, split);
  if (!names.includes(name)) {
    throw new UsageError(`unknown library ${JSON.stringify(name)}; choose from ${names.join(", ")}`);
  }
  if (split < 0) return { name };
  const rest = spec.slice(split + 1);
  return { name, source: spec[split] === "@" ? parseVersion(name, rest) : parsePath(name, rest) };
}

function parseVersion(name: string, text: string): LibrarySource {
  const version = EXACT_VERSION.exec(text)?.[1];
  if (version) return { version };
  throw new UsageError(`${JSON.stringify(text)} is not an exact version; write it as in ${name}@1.2.3`);
}

function parsePath(name: string, text: string): LibrarySource {
  if (!text) throw new UsageError(`${name}= must be followed by the path of a working copy`);
  // Most shells leave a tilde alone in the middle of a word.
  const path = resolve(text.replace(/^~(?=$|\/)/, () => homedir()));
  if (existsSync(path)) return { path };
  throw new UsageError(`cannot use ${path} as a working copy of ${name}: no such file or folder`);
}
