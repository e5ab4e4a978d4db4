import { forEachValue, serialize, toText, type Value } from "../../../codec/index.js";
import { digest } from "../../../dsl/index.js";
import { type CheckResult, isFailure } from "../../../reports/index.js";
import type { Edit } from "../../implementations/interface/edits.js";
import type { EditedTree, Encoding, TreeOffer } from "../../implementations/interface/implementation.js";
import type { ReadingOptions } from "../../suite/cases/specimen.js";
import { narrowed } from "../../suite/derived/derived-case.js";
import { mayBeRefused } from "../../suite/derived/refusable.js";
import { checkOutput } from "../check-output.js";
import { compareWithReference } from "../check-vector.js";
import { readsRightly } from "../check-write.js";
import { effectOf } from "../conclude.js";
import { ask, crashed, failed, type Finding, passed, skipped, violation } from "../findings.js";
import { documentRecord } from "../records/document-record.js";
import { unknownSymbolsIn } from "../support.js";
import { describeEdits, editSequence } from "./edits/sequences.js";
import { type Outcome, outcomeOf } from "./edits/tree-model.js";
import { accepted, explained, firstFailure, orSkipped, type Trial } from "./trial.js";

/** A bare scalar can only be copied and annotated, so it gets one sequence. */
const SEQUENCES = 12;
const MAX_VALUES = 60;
/** Comparing or hashing a huge tree may be slow without being wrong. */
const MAX_NODES = 5000;

interface Attempt {
  readonly start: Value;
  readonly encoding: Encoding;
  readonly edits: readonly Edit[];
}

function nodeCount(value: Value): number {
  let count = 0;
  forEachValue([value], () => count++);
  return count;
}

function* findingsOn(
  tree: EditedTree,
  outcome: Outcome,
  knowsSources: boolean,
  options: ReadingOptions,
): Generator<Finding> {
  const values = [outcome.value];
  yield compareWithReference(
    values,
    [tree.value],
    knowsSources,
    "tree",
    "the tree is not what the edits must make of it",
  );
  yield compareWithReference(
    outcome.originals,
    tree.originals,
    knowsSources,
    "original",
    "a tree that was copied has not stayed as it was",
  );
  // Printing a symbol with unknown text takes its table, which a tree need not keep.
  for (const encoding of mayBeRefused(values) ? [] : (["text", "binary"] as const)) {
    const output = tree[encoding];
    if (output === undefined) continue;
    const { finding } = checkOutput(output, { values, encoding, knowsSources, options });
    yield explained(finding, () => ({ written: documentRecord(output, options) }));
  }
  if (tree.equal === false)
    yield failed([violation("tree-equality", "the tree does not equal the same value loaded afresh")]);
  if (tree.sameHash === false)
    yield failed([violation("tree-hash", "the tree does not hash like the same value loaded afresh")]);
}

async function attempt(trial: Trial, tree: TreeOffer, { start, encoding, edits }: Attempt): Promise<Finding> {
  const { implementation } = trial;
  const { options } = trial.specimens[0]!;
  const outcome = outcomeOf(start, edits);
  if (outcome === undefined) return skipped("the edits do not apply");
  const documentOf = (value: Value): Uint8Array =>
    serialize([value], { format: encoding === "text" ? "compact" : "binary", limits: options.limits });
  const [document, expected] = [documentOf(start), documentOf(outcome.value)];
  const answer = await ask(() =>
    accepted(implementation.edit!({ tree: tree.name, document, edits, expected })),
  );
  let finding: Finding;
  if (answer.status === "error") finding = crashed(answer);
  else if (answer.status === "ok") {
    const knowsSources = narrowed(implementation.capabilities, tree).unknownSymbols === "source";
    finding = [...findingsOn(answer, outcome, knowsSources, options)].find(isFailure) ?? passed();
  } else if (mayBeRefused([start]))
    finding = skipped("it declines a symbol with unknown text, as Ion allows");
  else
    finding = failed(
      [violation("edit-refused", `refused to load, edit or write a valid tree: ${answer.message}`)],
      answer,
    );
  if (!isFailure(finding)) return finding;
  if (
    !(await readsRightly(implementation, document, [start])) ||
    !(await readsRightly(implementation, expected, [outcome.value]))
  )
    return skipped("it misreads the document, so its tree cannot be judged on it");
  return { ...finding, input: documentRecord(document, options, encoding), request: describeEdits(edits) };
}

/** Leaves out edits for as long as the failure keeps its effect: any one, or all that follow some one. */
async function shortest(trial: Trial, tree: TreeOffer, failing: Attempt, finding: Finding): Promise<Finding> {
  const { edits } = failing;
  if (finding.violations[0]?.code === "timed-out") return finding;
  const shorter = [
    ...edits.map((_, index) => edits.slice(0, index)),
    ...edits.slice(1).map((_, index) => edits.toSpliced(index, 1)),
  ];
  for (const fewer of shorter) {
    const found = await orSkipped(attempt(trial, tree, { ...failing, edits: fewer }));
    if (isFailure(found) && effectOf(found) === effectOf(finding))
      return shortest(trial, tree, { ...failing, edits: fewer }, found);
  }
  return finding;
}

function* attemptsFor(trial: Trial, tree: TreeOffer): Generator<Attempt> {
  const { encodings, unknownSymbols } = narrowed(trial.implementation.capabilities, tree);
  const offered = (["text", "binary"] as const).filter((encoding) => encodings.includes(encoding));
  for (const [index, start] of trial.values.slice(0, trial.isLarge ? 2 : MAX_VALUES).entries()) {
    if (nodeCount(start) > MAX_NODES || (unknownSymbols === "none" && unknownSymbolsIn([start]) !== "none"))
      continue;
    const identity = trial.once(`identity ${index}`, () => digest(toText(start)));
    const isRich = !trial.isLarge && (Array.isArray(start.value) || start.annotations.length > 0);
    for (let turn = 0; turn < (isRich ? SEQUENCES : 1) && offered.length > 0; turn++) {
      const seed = `${identity} ${turn}`;
      const encoding = offered[(identity.charCodeAt(0) + (turn >> 1)) % offered.length]!;
      yield { start, encoding, edits: editSequence(start, tree.edits, seed, turn % 2 === 0) };
    }
  }
}

export async function treeChecks(trial: Trial, tree: TreeOffer): Promise<CheckResult[]> {
  const check = async (next: Attempt): Promise<Finding> => {
    const finding = await attempt(trial, tree, next);
    return isFailure(finding) ? shortest(trial, tree, next, finding) : finding;
  };
  const finding = await firstFailure(
    attemptsFor(trial, tree),
    check,
    "its values are too large for edits, or have symbols with unknown text",
  );
  return [{ encoding: finding.input?.encoding ?? trial.specimens[0]!.encoding, ...finding }];
}
