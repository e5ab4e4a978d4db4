import { Catalog, type Value } from "../../../codec/index.js";
import { DEFAULT_MAX_SIZE, LARGEST_MAX_SIZE } from "../../../dsl/generate/sizes/index.js";
import type { Problem } from "../../../reports/index.js";
import type { Case } from "../../suite/cases/case.js";
import { type LargeCase, largeCases } from "../../suite/derived/large-cases.js";
import { ownValuesOf } from "../../suite/derived/own-values.js";
import { discover } from "../../suite/files/discover.js";
import { idMatcher } from "../../suite/id-pattern.js";
import { loadSuite, type SuiteOptions } from "../../suite/load-suite.js";
import { UsageError } from "../../system/usage-error.js";
import { findCases } from "./find-cases.js";

/** A case to show: a plain one, a large document, or one derived from either. */
export interface Target {
  readonly base: Case;
  /** Empty for the base itself. */
  readonly suffix: string;
  readonly ownValues?: readonly Value[];
}

const SUFFIX = / \[(cut|equality|(read|write|edit|equality) [^\]]+)\]$/;
const SUFFIX_OF_LARGE = / \[[^\]]+\]$/;

/** Any size of a family may be named, such as the smallest that a run found to fail. */
function largeMatches(query: string, { limits }: SuiteOptions): LargeCase[] {
  const options = { catalog: new Catalog(), limits };
  const [, file, digits] = /^(.*): (\d{1,10})$/.exec(query) ?? [];
  const steps = largeCases(LARGEST_MAX_SIZE, options).filter((large) => large.file === file);
  const [size, last] = [Number(digits), steps.at(-1)];
  const exact = steps.find((large) => large.size === size);
  if (exact) return [exact];
  if (last && size >= (last.family.least ?? Infinity) && size <= last.size)
    return [steps.find((step) => step.size > size)!.resized(size)];
  const matches = idMatcher(query);
  const found = largeCases(DEFAULT_MAX_SIZE, options).filter(
    (large) => matches(large.id) || matches(large.file),
  );
  if (found.length > 0) return found;
  const advice = last
    ? `its sizes are ${steps.map((step) => step.size).join(", ")}`
    : "docs/sizes.md lists the families";
  throw new UsageError(`no large document matches ${JSON.stringify(query)}; ${advice}`);
}

/** Which case is the first to hold a value depends on all that were loaded, so these are the paths of a run. */
async function ownValuesById(cases: readonly Case[], options: SuiteOptions): Promise<Map<string, Value[]>> {
  const files = options.paths?.length ? [] : await discover([...new Set(cases.map(({ path }) => path))]);
  const paths =
    files.length > 0
      ? [...new Set(files.map(({ root, absolutePath }) => root ?? absolutePath))]
      : options.paths;
  const owned = ownValuesOf((await loadSuite({ ...options, paths })).cases);
  return new Map([...owned].map(([{ id }, values]) => [id, values]));
}

/** What a query names. Throws `UsageError` if it names nothing for no visible reason. */
export async function findTargets(
  query: string,
  options: SuiteOptions,
): Promise<{ targets: Target[]; problems: readonly Problem[] }> {
  if (/ \[interop [^\]]+\]$/.test(query))
    throw new UsageError("a case of kind interop takes two implementations; run it with interop --filter");
  const isLarge = query.startsWith("sizes/") && !/\.ion\b/.test(query);
  const suffix = (isLarge ? SUFFIX_OF_LARGE : SUFFIX).exec(query)?.[0] ?? "";
  const baseQuery = query.slice(0, query.length - suffix.length);
  if (isLarge)
    return { targets: largeMatches(baseQuery, options).map((base) => ({ base, suffix })), problems: [] };
  const { cases, problems } = await findCases(baseQuery, options);
  const owned = suffix && cases.length > 0 ? await ownValuesById(cases, options) : undefined;
  return { targets: cases.map((base) => ({ base, suffix, ownValues: owned?.get(base.id) })), problems };
}
