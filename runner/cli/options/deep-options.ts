import type { Argv } from "yargs";
import type { DeepOptions } from "../../suite/agenda.js";
import { maxSizeOption } from "./size-option.js";
import { repeatableOption } from "./word-options.js";

export interface DeepArguments {
  deep?: boolean;
  via?: string[];
  "max-size"?: number;
}

export function declareDeepOptions<T>(parser: Argv<T>): Argv<T & DeepArguments> {
  const group = "Deep runs (docs/deep.md):";
  const size = maxSizeOption("The largest value to try, up to 256MiB; 0 for no large documents");
  return parser.options({
    deep: {
      type: "boolean",
      group,
      describe: "Add every declared reader, writer and tree, and large documents",
    },
    via: { ...repeatableOption("Of those, only this reader, writer or tree; repeatable"), group },
    "max-size": {
      ...size,
      group,
      defaultDescription: "4MiB",
    },
  }) as Argv<T & DeepArguments>;
}

export function deepOptionsFrom({ deep, via, "max-size": maxSize }: DeepArguments): DeepOptions {
  return { deep: deep ?? (via !== undefined || maxSize !== undefined), via, maxSize };
}

/** The flags under which each case of the run exists again. */
export function deepArguments(args: DeepArguments): string[] {
  const { deep, maxSize } = deepOptionsFrom(args);
  return [...(deep ? ["--deep"] : []), ...(maxSize === undefined ? [] : ["--max-size", String(maxSize)])];
}
