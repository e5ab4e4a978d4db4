import { basename, join } from "node:path";
import { Catalog, IonError, load, type Value } from "../../../codec/index.js";
import { parseCatalogEntry } from "../../../codec/internal.js";
import { readBytes } from "../../system/files.js";
import { UsageError } from "../../system/usage-error.js";
import { existingPath } from "./discover.js";
import { folderEntries, isFolder } from "./roots.js";

const CATCH_ALL = "catalog.ion";

function inFile<Result>(path: string, work: () => Result, value?: Value): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof IonError)) throw error;
    const { line, column } = value?.span ?? error.position ?? {};
    const place = line === undefined ? path : `${path}:${line}:${column}`;
    throw new UsageError(
      `${place}: cannot read the catalog: ${line === undefined ? error.message : error.reason}`,
    );
  }
}

function entitiesOf(path: string): { name: string; value: Value }[] {
  const bytes = readBytes(path);
  const values = inFile(path, () => load(bytes, { spans: true }));
  return values.map((value) => ({ name: inFile(path, () => parseCatalogEntry(value).name, value), value }));
}

/** The names of a folder's `.ion` files, in an order that no locale changes. */
export function ionFilesIn(folder: string): string[] {
  const names = folderEntries(folder).map(({ name }) => name);
  return names.filter((name) => name.endsWith(".ion") && !name.startsWith(".")).sort();
}

/** Reads a file of shared tables and modules, or a folder in which `NAME.ion` comes before `catalog.ion`. */
export function readCatalog(typed: string): Catalog {
  const path = existingPath(typed) ?? typed;
  const files = isFolder(path) ? ionFilesIn(path) : undefined;
  const entities = (files ?? [path]).flatMap((file) => {
    if (files === undefined) return entitiesOf(file);
    const found = entitiesOf(join(path, file));
    if (file === CATCH_ALL)
      return found.filter(({ name }) => `${name}.ion` === file || !files.includes(`${name}.ion`));
    const stray = found.find(({ name }) => name !== basename(file, ".ion"));
    if (stray === undefined) return found;
    const where = `${join(path, file)}:${stray.value.span?.line ?? 1}`;
    throw new UsageError(
      `${where}: ${JSON.stringify(stray.name)} would never be found here; it belongs in a file of its own name, or in ${CATCH_ALL}`,
    );
  });
  return inFile(path, () => new Catalog(entities.map(({ value }) => value)));
}
