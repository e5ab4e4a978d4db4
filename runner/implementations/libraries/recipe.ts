import type { CommandOptions } from "../command/connect-command.js";
import type { Launch } from "../process/launch.js";

/** Which copy of a library to test: a published version, or a maintainer's working copy (an absolute path). */
export type LibrarySource = { readonly version: string } | { readonly path: string };

export type { Launch };

export interface BuildContext {
  /** A private folder in the user's cache that holds a fresh copy of `adapters/<folder>`. It does not move. */
  readonly directory: string;
  readonly source: LibrarySource;
  /** Runs a build step in `directory`, showing its progress. Resolves to its output; throws `UsageError` if it fails. */
  run(file: string, args: readonly string[], env?: Readonly<Record<string, string>>): Promise<string>;
}

/** How to install one library and build its adapter. */
export interface Recipe {
  /** Under `adapters/`. */
  readonly folder: string;
  readonly pinnedVersion: string;
  /** The programs that the build needs, each with what to install if it is missing. */
  readonly toolchain: readonly { readonly program: string; readonly install: string }[];
  /**
   * Present if what is built is a command, run once for each document, and not an adapter. An argument `{}` stands
   * for the document's path. By default it is known by the name and version that `--impl` gives.
   */
  readonly command?: Pick<
    CommandOptions,
    "name" | "version" | "ionVersions" | "supports" | "rejectionStatuses"
  >;
  build(context: BuildContext): Promise<Launch>;
}
