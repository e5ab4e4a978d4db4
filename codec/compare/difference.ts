import type { SymbolToken } from "../model/symbol-token.js";
import { sameInstant } from "../model/timestamp.js";
import { elementsOf, type Field, type Value } from "../model/value.js";
import { fieldsOf } from "../model/walk.js";
import { preview, tokenText } from "../writer/to-text.js";
import { EquivalenceClasses } from "./equivalence-classes.js";
import { asValues, sameAnnotations, sameInOrder, sameScalar } from "./equivalence.js";

/** Indexes and field names, the top-level index first. */
export type Path = (number | string)[];

/** One way in which something is not as it should be. Nested violations explain it. */
export interface Violation {
  code: string;
  message: string;
  path: Path;
  violations: Violation[];
}

/** A path as a chain, so that going one level down costs the same at any depth. */
type Trail = { readonly step: number | string; readonly outer: Trail } | undefined;

interface Pair {
  readonly expected: Value | undefined;
  readonly actual: Value | undefined;
  readonly trail: Trail;
}

const MAX_VIOLATIONS = 20;

function scalarCode(expected: Value, actual: Value): string {
  if (expected.type === "timestamp" && actual.type === "timestamp") {
    if (!sameInstant(expected.value!, actual.value!)) return "wrong-timestamp";
    return expected.value!.offset === actual.value!.offset ? "wrong-precision" : "wrong-offset";
  }
  if (expected.type === "symbol" && actual.type === "symbol") {
    if (expected.value!.text === undefined && actual.value!.text === undefined) return "wrong-symbol-source";
  }
  return `wrong-${expected.type}`;
}

function annotationsText(annotations: readonly SymbolToken[]): string {
  const shown = annotations.slice(0, 8).map((token) => `${tokenText(token).slice(0, 60)}::`);
  return annotations.length === 0 ? "no annotations" : shown.join("") + (annotations.length > 8 ? "…" : "");
}

class Differ {
  private readonly classes = new EquivalenceClasses();
  private readonly violations: Violation[] = [];

  run(expected: readonly Value[], actual: readonly Value[]): Violation[] {
    const pending = this.sequencePairs(expected, actual, undefined).reverse();
    while (pending.length > 0 && this.violations.length < MAX_VIOLATIONS) {
      pending.push(...this.compare(pending.pop()!).slice(0, MAX_VIOLATIONS).reverse());
    }
    return this.violations;
  }

  /** Reports how a pair differs on the outside, and gives the pairs inside it that differ. */
  private compare({ expected, actual, trail }: Pair): Pair[] {
    const kind = typeof trail?.step === "string" ? "field" : "value";
    if (actual === undefined)
      return this.report(`missing-${kind}`, `expected ${preview(expected!)}, found no ${kind}`, trail);
    if (expected === undefined)
      return this.report(`extra-${kind}`, `expected no ${kind}, found ${preview(actual)}`, trail);
    if (!sameAnnotations(expected, actual)) {
      const message = `expected ${annotationsText(expected.annotations)}, found ${annotationsText(actual.annotations)}`;
      this.report("wrong-annotations", message, trail);
    }
    const mismatch = (code: string): Pair[] =>
      this.report(code, `expected ${preview(expected)}, found ${preview(actual)}`, trail);
    if (expected.type !== actual.type) return mismatch("wrong-type");
    if (expected.value === null || actual.value === null)
      return expected.value === actual.value ? [] : mismatch("wrong-null");
    if (expected.type === "struct") return this.fieldPairs(fieldsOf(expected)!, fieldsOf(actual)!, trail);
    if (elementsOf(expected)) return this.sequencePairs(elementsOf(expected)!, elementsOf(actual)!, trail);
    return sameScalar(expected, actual) ? [] : mismatch(scalarCode(expected, actual));
  }

  /** A common ending is set aside first, so that one missing value does not misalign all that follow. */
  private sequencePairs(expected: readonly Value[], actual: readonly Value[], outer: Trail): Pair[] {
    const same = (left: Value | undefined, right: Value | undefined): boolean =>
      left !== undefined && right !== undefined && this.classes.of(left) === this.classes.of(right);
    let start = 0;
    while (same(expected[start], actual[start])) start++;
    let [expectedEnd, actualEnd] = [expected.length, actual.length];
    while (
      Math.min(expectedEnd, actualEnd) > start &&
      same(expected[expectedEnd - 1], actual[actualEnd - 1])
    ) {
      expectedEnd--;
      actualEnd--;
    }
    const pairs: Pair[] = [];
    for (let step = start; step < Math.max(expectedEnd, actualEnd) && pairs.length < MAX_VIOLATIONS; step++) {
      const left = step < expectedEnd ? expected[step] : undefined;
      const right = step < actualEnd ? actual[step] : undefined;
      if (!same(left, right)) pairs.push({ expected: left, actual: right, trail: { step, outer } });
    }
    return pairs;
  }

  /** Equivalent fields cancel out; those left are paired by name. */
  private fieldPairs(expected: readonly Field[], actual: readonly Field[], outer: Trail): Pair[] {
    const nameKey = ({ name }: Field): string => String(this.classes.ofToken(name));
    const wholeKey = (field: Field): string => `${nameKey(field)}:${this.classes.of(field.value)}`;
    const unequal = matchUp(expected, actual, wholeKey).filter(([left, right]) => !left || !right);
    const side = (index: 0 | 1): Field[] => unequal.flatMap((pair) => pair[index] ?? []);
    return matchUp(side(0), side(1), nameKey).map(([left, right]) => {
      const { name } = (left ?? right)!;
      return {
        expected: left?.value,
        actual: right?.value,
        trail: { step: name.text ?? tokenText(name), outer },
      };
    });
  }

  private report(code: string, message: string, trail: Trail): Pair[] {
    const path: Path = [];
    for (let link = trail; link !== undefined; link = link.outer) path.push(link.step);
    this.violations.push({ code, message, path: path.reverse(), violations: [] });
    return [];
  }
}

function matchUp(
  lefts: readonly Field[],
  rights: readonly Field[],
  keyOf: (field: Field) => string,
): [Field?, Field?][] {
  const waiting = new Map<string, Field[]>();
  for (const field of rights.toReversed()) {
    const key = keyOf(field);
    if (waiting.get(key)?.push(field) === undefined) waiting.set(key, [field]);
  }
  const pairs = lefts.map((field): [Field?, Field?] => [field, waiting.get(keyOf(field))?.pop()]);
  for (const field of [...waiting.values()].flat().reverse()) pairs.push([undefined, field]);
  return pairs;
}

/** Where two streams of values differ, in the first twenty places or so. Empty exactly when they are equivalent. */
export function difference(
  expected: Value | readonly Value[],
  actual: Value | readonly Value[],
): Violation[] {
  const [left, right] = [asValues(expected), asValues(actual)];
  return sameInOrder(left, right) ? [] : new Differ().run(left, right);
}
