import type { ImplementationArguments } from "./implementation-options.js";
import type { Connect } from "../../implementations/interface/implementation.js";
import { UsageError } from "../../system/usage-error.js";
import type { ProcessOptions } from "../../implementations/process/options.js";

export interface Selection {
  readonly connect: Connect;
  /** The flags that select just this implementation again. */
  readonly arguments: string[];
  /** The baselines that we ship for exactly this release of a known library. */
  readonly shippedBaselines?: readonly string[];
}

type Flag = keyof ImplementationArguments;

const REFERENCE = "reference";
const COMMAND_FLAGS = ["ion-versions", "command-supports", "rejection-statuses"] as const;
/** The flags that can change a verdict. */
const LIMIT_FLAGS = [
  "timeout",
  "start-timeout",
  "max-lost-time",
  "max-reply-bytes",
  "max-reply-depth",
  "max-reply-digits",
] as const;

function given(args: ImplementationArguments, flags: readonly Flag[]): string[] {
  return flags.flatMap((flag) => (args[flag] === undefined ? [] : [`--${flag}`, String(args[flag])]));
}

function processOptions(args: ImplementationArguments): ProcessOptions {
  return {
    jobs: args.jobs,
    timeout: args.timeout,
    startTimeout: args["start-timeout"],
    maxLostTime: args["max-lost-time"],
    maxReplyBytes: args["max-reply-bytes"],
    maxReplyDepth: args["max-reply-depth"],
    maxReplyDigits: args["max-reply-digits"],
  };
}

async function selectAdapter(
  command: string,
  args: ImplementationArguments,
  shared: ProcessOptions,
): Promise<Selection> {
  const { connectAdapter } = await import("../../implementations/adapter/connect-adapter.js");
  return {
    connect: connectAdapter(command, shared),
    arguments: given(args, ["adapter", ...LIMIT_FLAGS]),
  };
}

async function selectCommand(
  command: string,
  args: ImplementationArguments,
  shared: ProcessOptions,
): Promise<Selection> {
  const { connectCommand } = await import("../../implementations/command/connect-command.js");
  const options = {
    ...shared,
    ionVersions: args["ion-versions"],
    supports: args["command-supports"],
    rejectionStatuses: args["rejection-statuses"],
  };
  return {
    connect: connectCommand(command, options),
    arguments: given(args, ["command", ...COMMAND_FLAGS, ...LIMIT_FLAGS]),
  };
}

async function selectLibrary(
  spec: string,
  args: ImplementationArguments,
  shared: ProcessOptions,
): Promise<Selection> {
  const { connectLibrary } = await import("../../implementations/libraries/connect-library.js");
  const { shippedBaselines } = await import("../../implementations/libraries/shipped-baselines.js");
  return {
    connect: await connectLibrary(spec, shared),
    shippedBaselines: shippedBaselines(spec),
    arguments: ["--impl", spec, ...given(args, LIMIT_FLAGS)],
  };
}

/**
 * The implementations that the flags name: each `--impl` in order, then `--adapter` or `--command`.
 * Libraries are installed here, but nothing is started. `reference` stands in for the reference codec.
 */
export async function selectImplementations(
  args: ImplementationArguments,
  reference?: Connect,
  warn?: ProcessOptions["warn"],
): Promise<Selection[]> {
  const { adapter, command } = args;
  if (adapter !== undefined && command !== undefined)
    throw new UsageError("give --adapter or --command, not both");
  const [misplaced] = command === undefined ? given(args, COMMAND_FLAGS) : [];
  if (misplaced) {
    throw new UsageError(
      `${misplaced} is for --command only; other implementations declare what they support`,
    );
  }
  const names = new Set(args.impl);
  if (names.size === 0 && adapter === undefined && command === undefined) names.add(REFERENCE);
  const hasProcess = (adapter ?? command) !== undefined || [...names].some((name) => name !== REFERENCE);
  if (args.trace !== undefined && !hasProcess)
    throw new UsageError("--trace records what is sent to a process; name a library, --adapter or --command");
  const trace =
    args.trace === undefined ? undefined : (await import("../output/trace-file.js")).traceTo(args.trace);
  const shared = { ...processOptions(args), warn, trace };
  const selections: Selection[] = [];
  for (const name of names) {
    if (name !== REFERENCE) selections.push(await selectLibrary(name, args, shared));
    else
      selections.push({
        connect: reference ?? (await import("../../implementations/reference/reference.js")).connectReference,
        arguments: [],
      });
  }
  if (adapter !== undefined) selections.push(await selectAdapter(adapter, args, shared));
  if (command !== undefined) selections.push(await selectCommand(command, args, shared));
  return selections;
}
