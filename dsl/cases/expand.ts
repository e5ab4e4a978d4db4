import type { Branch, Continuation, Expectation, Extension, Fragment } from "../tree/clauses.js";
import { digest } from "../tree/digest.js";
import { versionFragment } from "../syntax/fragment.js";

/** One clause on the way from a root to an expectation. */
export interface Step extends Branch {
  readonly keyword: string;
}

/** One path from a root clause to an expectation. */
export interface TestCase {
  /** The names on the path and a digest: unique in the file but for true duplicates, and free of line numbers. */
  readonly label: string;
  readonly names: readonly string[];
  /** Of the innermost branch. */
  readonly line: number;
  readonly steps: readonly Step[];
  /** With the version marker that the root implies, if any. */
  readonly fragments: readonly Fragment[];
  readonly expectation: Expectation;
  /** A digest of the fragments and the expectation alone. */
  readonly fingerprint: string;
}

const MAX_NAME_LENGTH = 100;
const ROOT_MINORS: Readonly<Record<string, readonly (number | undefined)[]>> = {
  document: [undefined],
  ion_1_0: [0],
  ion_1_1: [1],
  ion_1_x: [0, 1],
};

/** On one line, and without what filters and baselines give a meaning. */
export function idSafe(text: string): string {
  return text.replace(/[*?#\\\p{C}\s]+/gu, " ").trim();
}

function countPaths(continuation: Continuation): number {
  if ("kind" in continuation) return 1;
  return continuation.reduce(
    (sum, { branches, continuation: next }) => sum + branches.length * countPaths(next),
    0,
  );
}

/** Without expanding them, as nested `each` clauses multiply. */
export function countCases(test: Extension): number {
  return ROOT_MINORS[test.keyword]!.length * countPaths([test]);
}

interface Prefix {
  readonly steps: readonly Step[];
  readonly names: readonly string[];
  readonly labels: string;
  readonly fragments: readonly Fragment[];
  readonly content: string;
  /** Tells apart paths that say the same with different clauses. */
  readonly shape: string;
}

function withName(prefix: Prefix, name: Branch["name"]): Pick<Prefix, "names" | "labels"> {
  const label = name && idSafe(name.slice(0, MAX_NAME_LENGTH));
  if (!label) return prefix;
  return {
    names: [...prefix.names, name],
    labels: prefix.labels === "" ? label : `${prefix.labels} / ${label}`,
  };
}

function extend(prefix: Prefix, keyword: string, branch: Branch): Prefix {
  const { names, labels } = withName(prefix, branch.name);
  return {
    steps: [...prefix.steps, { keyword, ...branch }],
    names,
    labels,
    fragments: prefix.fragments.concat(branch.fragments),
    content: branch.fragments.reduce(
      (content, fragment) => digest(content + fragment.digest),
      prefix.content,
    ),
    shape: `${prefix.shape}${keyword}${branch.name === null ? "0" : ""},`,
  };
}

function expand(prefix: Prefix, continuation: Continuation, cases: TestCase[]): void {
  if (!("kind" in continuation)) {
    for (const { keyword, branches, continuation: next } of continuation) {
      for (const branch of branches) expand(extend(prefix, keyword, branch), next, cases);
    }
    return;
  }
  const { steps, names, labels, fragments } = prefix;
  const fingerprint = digest(prefix.content + continuation.digest);
  const label = `${labels}${labels && " "}@${digest(fingerprint + prefix.shape).slice(0, 8)}`;
  cases.push({
    label,
    names,
    line: steps.at(-1)!.span.line,
    steps,
    fragments,
    expectation: continuation,
    fingerprint,
  });
}

export function expandCases(test: Extension): TestCase[] {
  const root = test.branches[0]!;
  const cases: TestCase[] = [];
  for (const minor of ROOT_MINORS[test.keyword]!) {
    const fragments = minor === undefined ? [] : [versionFragment(1, minor, root.span)];
    const content = fragments[0] ? digest(fragments[0].digest) : "";
    const prefix = extend(
      { steps: [], names: [], labels: "", fragments, content, shape: "" },
      test.keyword,
      root,
    );
    const version = test.keyword === "ion_1_x" ? `Ion 1.${minor}` : undefined;
    expand({ ...prefix, ...withName(prefix, version) }, test.continuation, cases);
  }
  return cases;
}
