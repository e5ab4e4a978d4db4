import type { Connect } from "../interface/implementation.js";
import type { Launch } from "../libraries/recipe.js";
import { UsageError } from "../../system/usage-error.js";
import { type ProcessOptions, withDefaults } from "../process/options.js";
import { withStderr } from "../process/messages.js";
import { AdapterProcess } from "./adapter-process.js";
import { helloLine } from "../protocol/handshake.js";
import { Pool } from "./pool.js";

function base64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
}

/** An implementation in long-lived processes that speak docs/protocol.md. A string is a shell command line. */
export function connectAdapter(command: string | Launch, options: ProcessOptions = {}): Connect {
  const settings = withDefaults(options);
  const launch = (): AdapterProcess => new AdapterProcess(command, settings);
  return async (catalog) => {
    const hello = helloLine(catalog);
    const first = launch();
    const greeting = await first.greet(hello);
    if ("status" in greeting) {
      const shown = typeof command === "string" ? command : [command.file, ...command.args].join(" ");
      throw new UsageError(withStderr(`cannot start \`${shown}\`: ${greeting.message}`, greeting.stderr));
    }
    const pool = new Pool(first, launch, hello, settings);
    return {
      ...greeting,
      read: (document) => pool.call("read", { document: base64(document) }),
      rewrite: (document, encoding) => pool.call("rewrite", { document: base64(document), encoding }),
      compare: (left, right) => pool.call("compare", { left: base64(left), right: base64(right) }),
      close: () => pool.close(),
    };
  };
}
