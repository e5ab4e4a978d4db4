import type { Connect } from "../interface/implementation.js";
import { commandLine, type Launch } from "../process/launch.js";
import { UsageError } from "../../system/usage-error.js";
import { type ProcessOptions, withDefaults } from "../process/options.js";
import { withStderr } from "../process/messages.js";
import { AdapterProcess } from "./adapter-process.js";
import { helloLine } from "../protocol/handshake.js";
import { MESSAGES } from "../protocol/requests.js";
import { Pool } from "./pool.js";
import { Warnings } from "../process/warnings.js";
import { probesFor } from "./vital-signs.js";

/** An implementation in long-lived processes that speak docs/protocol.md. A string is a shell command line. */
export function connectAdapter(command: string | Launch, options: ProcessOptions = {}): Connect {
  const settings = withDefaults(options);
  const launch = (): AdapterProcess => new AdapterProcess(command, settings);
  return async (catalog) => {
    const hello = helloLine(catalog);
    const first = launch();
    const greeting = await first.greet(hello);
    if ("status" in greeting) {
      throw new UsageError(
        withStderr(`cannot start \`${commandLine(command)}\`: ${greeting.message}`, greeting.stderr),
      );
    }
    const warnings = new Warnings(settings);
    for (const warning of greeting.warnings ?? []) warnings.add(warning);
    const pool = new Pool(first, {
      launch,
      hello,
      probes: probesFor(greeting.capabilities),
      settings,
      warnings,
    });
    return {
      ...greeting,
      warnings: warnings.all,
      read: (document) => pool.call(MESSAGES.read(document)),
      readVia: (document, plan) => pool.call(MESSAGES.readVia(document, plan)),
      rewrite: (document, encoding, ionVersion) =>
        pool.call(MESSAGES.rewrite(document, encoding, ionVersion)),
      compare: (left, right) => pool.call(MESSAGES.compare(left, right)),
      compareVia: (left, right, tree) => pool.call(MESSAGES.compareVia(left, right, tree)),
      write: (request) => pool.call(MESSAGES.write(request)),
      edit: (request) => pool.call(MESSAGES.edit(request)),
      close: () => pool.close(),
    };
  };
}
