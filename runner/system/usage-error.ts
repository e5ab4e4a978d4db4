/** A fault in what the user asked for or supplied. The command line prints the message alone and exits with 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
