// Run as a child process under a memory cap: prints how each input of one limit is refused.
import { IonError } from "../errors/error.js";
import type { Limits } from "../errors/limits.js";
import { load } from "../reader/load.js";
import { EXCESSIVE_INPUTS } from "./excessive-inputs.js";

for (const [name, input] of Object.entries(EXCESSIVE_INPUTS[process.argv[2] as keyof Limits])) {
  try {
    load(input());
    console.log(`${name}: accepted`);
  } catch (error) {
    if (!(error instanceof IonError)) throw error;
    console.log(`${name}: ${/raise the limit with (\S+)/.exec(error.message)?.[1] ?? error.message}`);
  }
}
