import type { Argv, Options } from "yargs";
import type { IonVersion } from "../../../codec/index.js";
import type { CommandFeature } from "../../implementations/command/connect-command.js";
import { MAX_REPLY_BYTES } from "../../implementations/process/scaling.js";

/** A flag that was not given is `undefined`; the defaults are in runner/implementations/process/options.ts. */
export interface ImplementationArguments {
  impl?: string[];
  adapter?: string;
  command?: string;
  "ion-versions"?: IonVersion[];
  "command-supports"?: CommandFeature[];
  "rejection-statuses"?: number[];
  jobs?: number;
  timeout?: number;
  "start-timeout"?: number;
  "max-lost-time"?: number;
  trace?: string;
  "max-reply-bytes"?: number;
  "max-reply-depth"?: number;
  "max-reply-digits"?: number;
}

const FEATURES: readonly CommandFeature[] = [
  "catalog",
  "utf-16",
  "utf-32",
  "unknown-symbols",
  "anonymous-symbols",
  "system-values",
];
/** The longest delay that a timer takes. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** An option that takes one word each time, and so never swallows a path after it. */
function option<T>(describe: string, parse: (words: string[]) => T, defaultDescription?: string): Options {
  const coerce = (given: string | string[]): T => parse([given].flat().map(String));
  return {
    type: "string",
    requiresArg: true,
    group: "Implementation:",
    describe,
    defaultDescription,
    coerce,
  };
}

function commandLine(flag: string): (words: string[]) => string {
  return ([line = "", ...others]) => {
    if (others.length > 0) throw new Error(`--${flag} may be given only once`);
    if (line.trim() === "") throw new Error(`--${flag} needs a command line`);
    return line;
  };
}

function wholeNumber(flag: string, max: number): (words: string[]) => number {
  return (words) => {
    const word = words.at(-1) ?? "";
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= max) return Number(word);
    throw new Error(`--${flag} must be a whole number from 1 to ${max}, not ${JSON.stringify(word)}`);
  };
}

function listOf(flag: string, choices: readonly string[]): (words: string[]) => string[] {
  return (words) => {
    const items = words.flatMap((word) => word.split(",")).map((item) => item.trim());
    const unknown = items.find((item) => !choices.includes(item));
    if (unknown === undefined) return [...new Set(items)];
    throw new Error(`--${flag} takes a list of ${choices.join(", ")}, not ${JSON.stringify(unknown)}`);
  };
}

export function declareImplementationOptions<T>(parser: Argv<T>): Argv<T & ImplementationArguments> {
  const options: Record<keyof ImplementationArguments, Options> = {
    impl: option(
      "reference, ion-js, ion-python, ion-python-pure, ion-java, ion-go, ion-rust or ion-cli; a library may be NAME@VERSION or NAME=PATH. Repeatable",
      (names) => names,
      "reference",
    ),
    adapter: option("A command line that starts your own adapter", commandLine("adapter")),
    command: option(
      "A command line that prints one document as Ion, from standard input or the file put in place of {}",
      commandLine("command"),
    ),
    "ion-versions": option(
      "What --command reads: 1.0, 1.1 or 1.0,1.1",
      listOf("ion-versions", ["1.0", "1.1"]),
      "1.0",
    ),
    "command-supports": option(
      `What else --command offers, with commas: ${FEATURES.join(", ")}`,
      listOf("command-supports", FEATURES),
    ),
    "rejection-statuses": option(
      "The exit statuses by which --command rejects a document, with commas; any other is an error",
      (words) =>
        words
          .flatMap((word) => word.split(","))
          .map((item) => wholeNumber("rejection-statuses", 255)([item.trim()])),
      "any but a crash's",
    ),
    jobs: option("Processes to run at once", wholeNumber("jobs", 1024), "one per core, up to 8"),
    timeout: option(
      "Milliseconds for a process to answer; a large document gets more",
      wholeNumber("timeout", MAX_MILLISECONDS),
      "10000",
    ),
    "start-timeout": option(
      "Milliseconds for an adapter to start",
      wholeNumber("start-timeout", MAX_MILLISECONDS),
      "60000",
    ),
    "max-lost-time": option(
      "Milliseconds that hangs and restarts may cost, and 100 more for each answer, before the run stops",
      wholeNumber("max-lost-time", MAX_MILLISECONDS),
      "300000",
    ),
    trace: option("Record each request and reply in this file", (paths) => paths.at(-1)),
    "max-reply-bytes": option(
      "Bytes in an adapter's reply or a command's output; a large document gets more",
      wholeNumber("max-reply-bytes", MAX_REPLY_BYTES),
      "33554432",
    ),
    "max-reply-depth": option("Levels of nesting in a reply", wholeNumber("max-reply-depth", 1e9), "1000"),
    "max-reply-digits": option(
      "Digits of a number in a reply",
      wholeNumber("max-reply-digits", 1e8),
      "100000",
    ),
  };
  return parser.options(options) as Argv<T & ImplementationArguments>;
}
