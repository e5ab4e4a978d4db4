import type { Argv } from "yargs";
import type { SuiteOptions } from "../../suite/load-suite.js";
import { declareLimitOptions, LIMIT_FLAGS, limitsFrom } from "./limit-options.js";
import { singleOption, wholeNumberOption } from "./word-options.js";

export interface SuiteArguments {
  paths?: string[];
  catalog?: string;
  errata?: boolean;
  "max-cases"?: number;
}

/** For commands whose usage has `[paths..]`. */
export function declareSuiteOptions<T>(parser: Argv<T>): Argv<T & SuiteArguments> {
  const declared = parser
    .positional("paths", {
      type: "string",
      array: true,
      describe: "Suite roots, folders, files or globs",
      defaultDescription: "the bundled suite",
    })
    .options({
      catalog: singleOption("catalog", "A catalog file or folder, in place of the suite's own"),
      errata: {
        type: "boolean",
        default: true,
        describe: "Set aside cases known to be wrong; --no-errata takes the suite as written",
      },
      "max-cases": { ...wholeNumberOption("max-cases", "Cases from one test"), defaultDescription: "100000" },
    });
  return declareLimitOptions(declared) as Argv<T & SuiteArguments>;
}

export function suiteOptionsFrom(args: SuiteArguments): SuiteOptions {
  return {
    paths: args.paths,
    catalog: args.catalog,
    errata: args.errata,
    maxCases: args["max-cases"],
    limits: limitsFrom(args),
  };
}

/** The arguments that load the same suite again. */
export function suiteArguments(args: SuiteArguments): string[] {
  const flags = ["catalog", "max-cases", ...LIMIT_FLAGS].flatMap((flag) => {
    const value = args[flag as keyof SuiteArguments];
    return value === undefined ? [] : [`--${flag}`, String(value)];
  });
  const paths = (args.paths ?? []).map((path) => (path.startsWith("-") ? `./${path}` : path));
  return [...paths, ...flags, ...(args.errata === false ? ["--no-errata"] : [])];
}
