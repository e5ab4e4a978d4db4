/** Which copy of a library to test: a published version, or a maintainer's working copy (an absolute path). */
export type LibrarySource = { readonly version: string } | { readonly path: string };

/** How to start a built adapter. No shell is involved. */
export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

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
  build(context: BuildContext): Promise<Launch>;
}
