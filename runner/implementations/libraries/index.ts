import { packagePath } from "../../system/package-root.js";
import { cacheRoot } from "./cache.js";
import { install } from "./install.js";
import { ionCli } from "./ion-cli.js";
import { ionGo } from "./ion-go.js";
import { ionJava } from "./ion-java.js";
import { ionJs } from "./ion-js.js";
import { ionPython, ionPythonPure } from "./ion-python.js";
import { ionRust } from "./ion-rust.js";
import type { Launch, Recipe } from "./recipe.js";
import { parseSpec } from "./spec.js";

export type { Launch } from "./recipe.js";

export const RECIPES: Readonly<Record<string, Recipe>> = {
  "ion-js": ionJs,
  "ion-python": ionPython,
  "ion-python-pure": ionPythonPure,
  "ion-java": ionJava,
  "ion-go": ionGo,
  "ion-rust": ionRust,
  "ion-cli": ionCli,
};

export const LIBRARY_NAMES: readonly string[] = Object.keys(RECIPES);

/**
 * Installs the library that `NAME`, `NAME@VERSION` or `NAME=PATH` names, unless it is cached, and says how to
 * start its adapter. Progress goes to standard error. Throws `UsageError` if it cannot.
 */
export async function prepareLibrary(spec: string): Promise<Launch> {
  const library = parseSpec(spec, LIBRARY_NAMES);
  return install(library, RECIPES[library.name]!, {
    adapters: packagePath("adapters"),
    cache: cacheRoot(),
    progress: (text) => process.stderr.write(text),
  });
}
