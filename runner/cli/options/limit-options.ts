import type { Argv, Options } from "yargs";
import type { Limits } from "../../../codec/index.js";
import { wholeNumberOption } from "./word-options.js";

const DESCRIPTIONS: Record<keyof Limits, string> = {
  maxDepth: "Levels of nesting",
  maxValueBytes: "Bytes in one top-level value",
  maxDigits: "Digits in a number",
  maxExpansionSteps: "Steps to expand e-expressions",
  maxExpansionSize: "Values, characters and bytes from e-expressions",
  maxTableSize: "Table entries copied between modules",
};

const NAMES = Object.keys(DESCRIPTIONS) as (keyof Limits)[];
const flagOf = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

export const LIMIT_FLAGS = NAMES.map(flagOf);

export function declareLimitOptions<T>(parser: Argv<T>): Argv<T> {
  const options = NAMES.map((name): [string, Options] => [
    flagOf(name),
    {
      ...wholeNumberOption(flagOf(name), DESCRIPTIONS[name]),
      group: "Limits of the reference codec (docs/limits.md):",
    },
  ]);
  return parser.options(Object.fromEntries(options)) as Argv<T>;
}

export function limitsFrom(args: object): Partial<Limits> {
  const given = NAMES.map((name) => [name, (args as Record<string, unknown>)[flagOf(name)]]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined)) as Partial<Limits>;
}
