import type { Value } from "../../codec/index.js";
import type { Branch, Continuation, Expectation, Extension, Fragment } from "../tree/clauses.js";
import { digest } from "../tree/digest.js";
import { Malformed, malformed } from "../tree/mistake.js";
import { clauseDigest, FRAGMENT_KEYWORDS, parseFragment } from "./fragment.js";
import { modelValue } from "./model.js";
import { type Clause, clauseOf, keywordOf, plain, requireCount, spanOf, stringOf } from "./operands.js";
import { expectedValue } from "./proxy.js";

export const ROOT_KEYWORDS = ["document", "ion_1_0", "ion_1_1", "ion_1_x"];
const EXPECTATION_KEYWORDS = ["produces", "denotes", "signals", "and", "not"];
const EXTENSION_KEYWORDS = ["then", "each"];
const BODY_KEYWORDS = [...FRAGMENT_KEYWORDS, ...EXTENSION_KEYWORDS, ...EXPECTATION_KEYWORDS];

/** JSON has no `null.string`, so there a plain null stands for no name. */
function isName(value: Value): boolean {
  return value.type === "string" || value.type === "null";
}

/** Parses one test. It goes on after a mistake, so as to find them all; the tree is then of no use. */
export class TestParser {
  readonly faults: Malformed[] = [];

  test(value: Value): Extension | undefined {
    return this.each([value], (root) => this.extension(clauseOf(root, ROOT_KEYWORDS, "a test")))[0];
  }

  /** The results for the values that have no mistake. A plain loop, as each frame here is one for every level of nesting. */
  private each<Result>(values: readonly Value[], parse: (value: Value) => Result | undefined): Result[] {
    const results: Result[] = [];
    for (const value of values) {
      try {
        const result = parse(value);
        if (result !== undefined) results.push(result);
      } catch (thrown) {
        if (!(thrown instanceof Malformed)) throw thrown;
        this.faults.push(thrown);
      }
    }
    return results;
  }

  private extension(clause: Clause): Extension {
    const { keyword, operands } = clause;
    const isBranching = keyword === "each";
    const last = operands.findLastIndex(
      (value) => isName(value) || FRAGMENT_KEYWORDS.includes(keywordOf(value)!),
    );
    const early = operands.findIndex((value) =>
      [...EXTENSION_KEYWORDS, ...EXPECTATION_KEYWORDS].includes(keywordOf(value)!),
    );
    const split = early >= 0 ? early : last + 1;
    const head = operands.slice(0, split);
    const branches = isBranching ? this.branches(head, clause) : [this.branch(head, clause)];
    return { keyword, branches, continuation: this.continuation(operands.slice(split), clause) };
  }

  private name(value: Value | undefined): Branch["name"] {
    return value && isName(value)
      ? this.each([value], (name) => plain(name).value as string | null)[0]
      : undefined;
  }

  private fragment(value: Value): Fragment {
    if (isName(value)) malformed("misplaced-name", "expected a fragment; a name may only come first", value);
    return parseFragment(clauseOf(value, BODY_KEYWORDS, "a clause"));
  }

  private branch(head: readonly Value[], { value }: Clause): Branch {
    const fragments = this.each(head[0] && isName(head[0]) ? head.slice(1) : head, (part) =>
      this.fragment(part),
    );
    const span = spanOf(value);
    return { name: this.name(head[0]), fragments, span, starts: [span.start] };
  }

  /** An `each` with no fragments acts as a `then`. */
  private branches(head: readonly Value[], clause: Clause): Branch[] {
    if (head.length === 0 || (head.length === 1 && isName(head[0]!))) return [this.branch(head, clause)];
    const branches: Branch[] = [];
    for (const [index, value] of head.entries()) {
      const next = head[index + 1];
      if (!isName(value)) {
        const fragments = this.each([value], (part) => this.fragment(part));
        const before = head[index - 1];
        const parts = before && isName(before) ? [clause.value, before, value] : [clause.value, value];
        const starts = parts.map((part) => spanOf(part).start);
        branches.push({ name: this.name(before), fragments, span: spanOf(value), starts });
      } else if (next === undefined || isName(next)) {
        this.faults.push(
          new Malformed("misplaced-name", "expected a fragment after the name of a branch", value),
        );
      }
    }
    return branches;
  }

  private continuation(tail: readonly Value[], { keyword, value }: Clause): Continuation {
    const [first, surplus] = tail;
    if (first === undefined) {
      malformed(
        "no-expectation",
        `${keyword} must end with an expectation (${EXPECTATION_KEYWORDS.join(", ")}), then or each`,
        value,
      );
    }
    if (EXPECTATION_KEYWORDS.includes(keywordOf(first)!)) {
      const [expectation] = this.each([first], (clause) => this.expectation(clause));
      if (surplus)
        malformed("after-expectation", `expected the end of ${keyword} after its expectation`, surplus);
      return expectation ?? [];
    }
    return this.each(tail, (part) => {
      const clause = clauseOf(part, BODY_KEYWORDS, "a clause");
      if (EXTENSION_KEYWORDS.includes(clause.keyword)) return this.extension(clause);
      return malformed(
        "after-extension",
        `expected then or each, found ${clause.keyword}; nothing else may follow them`,
        part,
      );
    });
  }

  private expectation(value: Value): Expectation | undefined {
    const clause = clauseOf(value, EXPECTATION_KEYWORDS, "an expectation");
    const { keyword, operands } = clause;
    const span = spanOf(value);
    if (keyword === "produces" || keyword === "denotes") {
      const values = this.each(operands, keyword === "produces" ? expectedValue : modelValue);
      return { kind: keyword, values, span, digest: clauseDigest(clause) };
    }
    if (keyword === "signals") {
      const message = stringOf(requireCount(clause, 1, "one message")[0]!);
      return { kind: keyword, message, span, digest: digest(keyword + message) };
    }
    if (keyword === "not") requireCount(clause, 1, "one expectation");
    if (operands.length === 0) malformed("operand-count", "and takes at least one expectation", value);
    const parts = this.each(operands, (operand) => this.expectation(operand));
    const joined = digest(keyword + parts.map((part) => part.digest).join());
    return keyword === "and"
      ? { kind: keyword, parts, span, digest: joined }
      : parts[0] && { kind: "not", part: parts[0], span, digest: joined };
  }
}
