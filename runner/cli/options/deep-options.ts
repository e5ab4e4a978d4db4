import type { Argv } from "yargs";
import type { DeepOptions } from "../../suite/agenda.js";
import { repeatableOption, singleOption } from "./word-options.js";

export interface DeepArguments {
  deep?: boolean;
  via?: string[];
  "max-size"?: number;
}

const UNITS: Readonly<Record<string, number>> = { "": 1, k: 2 ** 10, m: 2 ** 20 };
const LARGEST = 256 * 2 ** 20;

function parseSize(word: string): number {
  const [, digits, unit = ""] = /^(\d{1,9}) ?(?:([km])(?:i?b)?)?$/i.exec(word) ?? [];
  const size = Number(digits) * UNITS[unit.toLowerCase()]!;
  if (size <= LARGEST) return size;
  throw new Error(`--max-size takes a size from 0 to 256MiB, such as 64MiB, not ${JSON.stringify(word)}`);
}

export function declareDeepOptions<T>(parser: Argv<T>): Argv<T & DeepArguments> {
  const group = "Deep runs (docs/deep.md):";
  const size = singleOption("max-size", "The largest value to try, up to 256MiB; 0 for no large documents");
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
      coerce: (given: string | string[]) => parseSize(size.coerce(given)),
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
