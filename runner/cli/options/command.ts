import type { Argv } from "yargs";

export const NAME = "ion-conformance";

/** The exit statuses of every command. */
export const EXIT = { ok: 0, failed: 1, broken: 2 } as const;

/**
 * One subcommand. Its file is loaded on every start, so it imports types only,
 * and `run` loads the code that does the work with `await import()`.
 */
export interface Command<Arguments> {
  /** In yargs notation, such as `run [paths..]`. */
  readonly usage: string;
  readonly summary: string;
  /** Declares the arguments and the examples for `--help`. */
  declare(parser: Argv): Argv<Arguments>;
  /** Resolves to the exit status. Throws `UsageError` for bad input. */
  run(args: Arguments): Promise<number>;
}

/** Infers the type of `run`'s arguments from `declare`. */
export function command<Arguments>(definition: Command<Arguments>): Command<Arguments> {
  return definition;
}
