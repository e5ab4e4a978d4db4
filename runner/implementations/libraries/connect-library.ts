import { connectAdapter } from "../adapter/connect-adapter.js";
import { connectCommand } from "../command/connect-command.js";
import type { Connect } from "../interface/implementation.js";
import type { ProcessOptions } from "../process/options.js";
import { LIBRARY_NAMES, prepareLibrary, RECIPES } from "./index.js";
import { parseSpec } from "./spec.js";

/** Installs the library that `spec` names, unless it is cached. Nothing is started until it is connected. */
export async function connectLibrary(spec: string, options: ProcessOptions): Promise<Connect> {
  const { name, source } = parseSpec(spec, LIBRARY_NAMES);
  const { command, pinnedVersion } = RECIPES[name]!;
  const launch = await prepareLibrary(spec);
  if (command === undefined) return connectAdapter(launch, options);
  const version = source && ("version" in source ? source.version : "working copy");
  return connectCommand(launch, {
    ...options,
    name,
    ...command,
    version: version ?? command.version ?? pinnedVersion,
  });
}
