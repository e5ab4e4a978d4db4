import { UsageError } from "../runner/system/usage-error.js";

/** Exits with 0 or 1 as `work` says, or with 2 and a message alone for bad usage. */
export async function runScript(work: (words: string[]) => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await work(process.argv.slice(2))) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
