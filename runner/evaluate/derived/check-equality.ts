import {
  childrenOf,
  fieldsOf,
  forEachValue,
  makeValue,
  serialize,
  type Value,
  type WriteOptions,
} from "../../../codec/index.js";
import { foldValue, preview } from "../../../codec/internal.js";
import { type CheckResult, isFailure } from "../../../reports/index.js";
import type { TreeOffer } from "../../implementations/interface/implementation.js";
import { narrowed } from "../../suite/derived/derived-case.js";
import { isPlainData } from "../../suite/derived/own-values.js";
import { readsRightly } from "../check-write.js";
import {
  ask,
  crashed,
  failed,
  type Finding,
  passed,
  rejectedValid,
  skipped,
  violation,
} from "../findings.js";
import { valuesRecord } from "../records/document-record.js";
import { writableValues } from "./check-writers.js";
import { neighboursOf } from "./neighbours.js";
import { accepted, firstFailure, type Trial } from "./trial.js";

const MAX_VALUES = 60;

interface Side {
  readonly value: Value;
  readonly document: Uint8Array;
}

interface Pair {
  readonly left: Side;
  readonly right: Side;
  readonly areEqual: boolean;
  readonly relation: string;
}

function withFieldsReversed(root: Value): Value {
  return foldValue<Value>(root, (value, children) => {
    const fields = fieldsOf(value)
      ?.map(({ name }, index) => ({ name, value: children[index]! }))
      .reverse();
    return childrenOf(value).length > 0
      ? makeValue(value.type, (fields ?? children) as Value[], value.annotations)
      : value;
  });
}

function holdsNan(value: Value): boolean {
  let found = false;
  forEachValue([value], (inner) => (found ||= Number.isNaN(inner.value)));
  return found;
}

function* pairsFor(value: Value, formats: readonly WriteOptions[], isLoose: boolean): Generator<Pair> {
  const side = (of: Value, options = formats[0]): Side => ({ value: of, document: serialize([of], options) });
  const left = side(value);
  // To a language's own equality, NaN is not itself, and the order of fields may count.
  if (!isLoose || !holdsNan(value)) {
    const respelt = isLoose ? value : withFieldsReversed(value);
    for (const format of formats)
      yield { left, right: side(respelt, format), areEqual: true, relation: "two spellings of one value" };
  }
  for (const { value: other, aspect, inSubstance } of neighboursOf(value)) {
    if (!isPlainData(other) || (isLoose && !inSubstance)) continue;
    const pair = { left, right: side(other), areEqual: false, relation: `values that differ in ${aspect}` };
    yield pair;
    // One container may be tested only for being contained in the other.
    if (Array.isArray(value.value)) yield { ...pair, left: pair.right, right: left };
  }
}

async function checkPair(
  { implementation }: Trial,
  tree: TreeOffer | undefined,
  pair: Pair,
): Promise<Finding> {
  const { left, right, areEqual, relation } = pair;
  const answer = await ask(() =>
    tree
      ? accepted(implementation.compareVia!(left.document, right.document, tree.name))
      : implementation.compare!(left.document, right.document),
  );
  let finding = passed();
  if (answer.status === "error") finding = crashed(answer);
  else if (answer.status === "rejected") finding = failed([rejectedValid(answer)], answer);
  else if (answer.equal !== areEqual) {
    const complaint = `are ${areEqual ? "unequal" : "equal"} by the library's own equality, and must not be`;
    finding = failed([
      violation("own-equality", `\`${preview(left.value)}\` and \`${preview(right.value)}\` ${complaint}`),
    ]);
  }
  if (!isFailure(finding)) return finding;
  for (const { document, value } of [right, left]) {
    if (!(await readsRightly(implementation, document, [value])))
      return skipped("it misreads one of the pair, so its equality cannot be judged on it");
  }
  return { ...finding, input: valuesRecord([left.value, right.value]), request: `compare ${relation}` };
}

/** Each value against other spellings of itself, and against its nearest unequal neighbours. */
export async function equalityChecks(trial: Trial, tree: TreeOffer | undefined): Promise<CheckResult[]> {
  const { encodings, unknownSymbols } = narrowed(trial.implementation.capabilities, tree);
  const { limits } = trial.specimens[0]!.options;
  const formats: WriteOptions[] = [
    ...(encodings.includes("text")
      ? ([{ format: "compact" }, { format: "pretty", symbols: "ids" }] as const)
      : []),
    ...(encodings.includes("binary") ? ([{ format: "binary" }] as const) : []),
  ].map((options) => ({ ...options, limits: { ...limits, maxDigits: Number.MAX_SAFE_INTEGER } }));
  const values = writableValues(trial.values.slice(0, MAX_VALUES), unknownSymbols !== "none");
  const pairs = values.flatMap((value) => [...pairsFor(value, formats, tree !== undefined)]);
  const finding = await firstFailure(
    pairs,
    (pair) => checkPair(trial, tree, pair),
    "its values have symbols with unknown text",
  );
  return [{ encoding: "text", ...finding }];
}
