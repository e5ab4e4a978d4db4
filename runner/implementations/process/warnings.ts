import type { Warning } from "../../../reports/index.js";
import { withStderr } from "./messages.js";
import type { ProcessSettings } from "./options.js";

/** Trouble that belongs to no case: kept for the results, and told to `warn` as it happens. */
export class Warnings {
  readonly all: Warning[] = [];

  constructor(private readonly settings: ProcessSettings) {}

  add({ code, message, stderr }: Warning): void {
    this.all.push({ code, message, ...(stderr !== undefined && { stderr }) });
    this.settings.warn(withStderr(message, stderr));
  }
}
