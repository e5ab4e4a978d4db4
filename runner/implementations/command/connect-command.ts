import type { IonVersion } from "../../../codec/index.js";
import type { Capabilities, Connect, ReadAnswer } from "../interface/implementation.js";
import { UsageError } from "../../system/usage-error.js";
import { type ProcessOptions, withDefaults } from "../process/options.js";
import { commandLine, type Launch } from "../process/launch.js";
import { crashed, withStderr } from "../process/messages.js";
import { scaledTo } from "../process/scaling.js";
import { Warnings } from "../process/warnings.js";
import { CommandRunner, type Outcome } from "./command-runner.js";
import { type OutputRules, readOutput } from "./output.js";
import { refusalFrom } from "./refusal.js";

/** See "A command" in docs/adapters.md. */
export type CommandFeature =
  "catalog" | "utf-16" | "utf-32" | "unknown-symbols" | "anonymous-symbols" | "system-values";

export interface CommandOptions extends ProcessOptions {
  /** The default is Ion 1.0 alone. */
  readonly ionVersions?: readonly IonVersion[];
  readonly supports?: readonly CommandFeature[];
  /** The exit statuses that mean rejection. By default any does, unless it comes with the report of a crash. */
  readonly rejectionStatuses?: readonly number[];
  /** For reports. The default is the command line. */
  readonly name?: string;
  readonly version?: string;
}

function capabilitiesOf({ ionVersions = ["1.0"], supports = [] }: CommandOptions): Capabilities {
  const anonymous = supports.includes("anonymous-symbols") ? "anonymous" : "none";
  return {
    ionVersions,
    encodings: [
      "text",
      "binary",
      ...(["utf-16", "utf-32"] as const).filter((wide) => supports.includes(wide)),
    ],
    catalog: supports.includes("catalog"),
    unknownSymbols: supports.includes("unknown-symbols") ? "source" : anonymous,
    writes: [],
    equality: false,
  };
}

function answerFrom(outcome: Outcome, rules: OutputRules, { rejectionStatuses }: CommandOptions): ReadAnswer {
  const { ending, output, stderr } = outcome;
  if (ending.status !== 0) return refusalFrom(outcome, rejectionStatuses);
  const answer = readOutput(output, rules);
  return answer.status === "error" ? crashed(answer.message, stderr, "bad-reply") : answer;
}

/**
 * An implementation that is a shell command line, run once per document. The document is on standard input,
 * or in a file whose path replaces `{}`. Status 0 with Ion on standard output gives the values.
 */
export function connectCommand(command: string | Launch, options: CommandOptions = {}): Connect {
  const settings = withDefaults(options);
  const capabilities = capabilitiesOf(options);
  return async (catalog) => {
    const rules = { catalog, settings, systemValues: options.supports?.includes("system-values") ?? false };
    const runner = new CommandRunner(command, catalog.toText(), settings);
    const trivial = capabilities.ionVersions.includes("1.0") ? "1" : "$ion_1_1 1";
    const { ending, stderr } = await runner.run(Buffer.from(`${trivial}\n`));
    if (ending.kind === "unstartable") {
      await runner.close();
      throw new UsageError(
        withStderr(`cannot start \`${commandLine(command)}\`: it ${ending.description}`, stderr),
      );
    }
    const warnings = new Warnings(settings);
    if (ending.status !== 0) {
      const message = `the command cannot read even the document \`${trivial}\`: it ${ending.description}`;
      warnings.add({ code: "reads-nothing", message, stderr });
    }
    return {
      name: options.name ?? commandLine(command),
      version: options.version ?? "",
      capabilities,
      warnings: warnings.all,
      read: async (document) =>
        answerFrom(
          await runner.run(document),
          { ...rules, settings: scaledTo(document.length, settings) },
          options,
        ),
      close: () => runner.close(),
    };
  };
}
