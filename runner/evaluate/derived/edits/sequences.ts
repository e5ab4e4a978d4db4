import type { Value } from "../../../../codec/index.js";
import { digest } from "../../../../dsl/index.js";
import type { Edit, EditKind, TreePath } from "../../../implementations/interface/edits.js";
import { isSequence, isStruct, nodeOf, outcomeOf, type TreeNode } from "./tree-model.js";

const MAX_EDITS = 5;
const TRIES_PER_EDIT = 6;
const MAX_PLACES = 100;

/** Empty containers, nulls, repeated names and annotations are where trees take short cuts. */
const ADDED_VALUES = [
  "1",
  '"text"',
  "word",
  "null",
  "null.list",
  "null.struct",
  "[]",
  "()",
  "{}",
  "first::second::2.5",
  "{a:1,a:2}",
  "[[0],{b:null}]",
  "{a:1,b:2,c:3,d:4,e:5,f:6,g:7}",
].map((text) => Buffer.from(text));
const FRESH_NAMES = ["a", "added", "name"];

/** Choices that follow from a seed alone. */
class Dice {
  private throws = 0;

  constructor(private readonly seed: string) {}

  below(bound: number): number {
    return parseInt(digest(`${this.seed} ${this.throws++}`).slice(0, 8), 16) % bound;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length || 1)];
  }
}

interface Place {
  readonly node: TreeNode;
  readonly path: TreePath;
}

/** The nodes that a path can name, those nearest the root first. */
function placesIn(root: TreeNode): Place[] {
  const places: Place[] = [{ node: root, path: [] }];
  for (const { node, path } of places) {
    for (const [index, child] of (node.children ?? []).entries()) {
      const step = isStruct(node) ? child.name!.text : index;
      if (step !== undefined && places.length < MAX_PLACES)
        places.push({ node: child, path: [...path, step] });
    }
  }
  return places;
}

/** An edit of one kind that is likely to apply. */
function propose(edit: EditKind, root: TreeNode, dice: Dice): Edit | undefined {
  const places = placesIn(root);
  const among = (suits: (node: TreeNode) => boolean): Place | undefined =>
    dice.pick(places.filter(({ node }) => suits(node)));
  const nameFrom = (tokens: readonly ({ text?: string } | undefined)[]): string =>
    (dice.below(4) > 0 ? dice.pick(tokens)?.text : undefined) ?? dice.pick(FRESH_NAMES)!;
  const fieldOf = ({ children = [] }: TreeNode): string => nameFrom(children.map(({ name }) => name));
  const value = dice.pick(ADDED_VALUES)!;
  switch (edit) {
    case "copy":
      return { edit };
    case "copy-with":
    case "copy-without":
      return {
        edit,
        names: [
          ...new Set(
            Array.from({ length: dice.below(3) }, () => (dice.below(3) > 0 ? fieldOf(root) : "absent")),
          ),
        ],
      };
    case "add-field":
    case "replace-field":
    case "remove-field": {
      const place = among(isStruct);
      const target = place && { path: place.path, name: fieldOf(place.node) };
      return target && (edit === "remove-field" ? { edit, ...target } : { edit, ...target, value });
    }
    case "add-element":
    case "replace-element":
    case "remove-element": {
      const place = among(isSequence);
      const target = place && {
        path: place.path,
        index: dice.below(place.node.children!.length + Number(edit === "add-element") || 1),
      };
      return target && (edit === "remove-element" ? { edit, ...target } : { edit, ...target, value });
    }
    case "move": {
      const [moved, target] = [
        among((node) => node !== root),
        among(({ children }) => children !== undefined),
      ];
      return (
        moved &&
        target && {
          edit,
          path: moved.path,
          to: target.path,
          ...(isStruct(target.node) && { name: fieldOf(target.node) }),
        }
      );
    }
    case "set-annotations":
      return {
        edit,
        path: dice.pick(places)!.path,
        annotations: Array.from({ length: dice.below(4) }, () => dice.pick(FRESH_NAMES)!),
      };
    default: {
      const { node, path } = among(({ annotations }) => annotations.length > 0) ?? dice.pick(places)!;
      return edit === "clear-annotations"
        ? { edit, path }
        : { edit, path, annotation: nameFrom(node.annotations) };
    }
  }
}

/** A short sequence of these kinds that applies to the value, the same for the same seed. */
export function editSequence(
  start: Value,
  kinds: readonly EditKind[],
  seed: string,
  opensWithCopy: boolean,
): Edit[] {
  const dice = new Dice(seed);
  const copies = kinds.filter((kind) => kind.startsWith("copy"));
  const length = 1 + dice.below(MAX_EDITS) + Number(opensWithCopy);
  const edits: Edit[] = [];
  let root = nodeOf(start);
  for (let tries = length * TRIES_PER_EDIT; edits.length < length && tries > 0 && kinds.length > 0; tries--) {
    const choices = opensWithCopy && edits.length === 0 && copies.length > 0 ? copies : kinds;
    const edit = propose(dice.pick(choices)!, root, dice);
    const outcome = edit && outcomeOf(start, [...edits, edit]);
    if (!outcome) continue;
    edits.push(edit);
    root = nodeOf(outcome.value);
  }
  return edits;
}

export function describeEdits(edits: readonly Edit[]): string {
  const described = edits.map(({ edit, ...fields }) => {
    const parts = Object.entries(fields).map(
      ([key, value]) => `${key} ${value instanceof Uint8Array ? String(value) : JSON.stringify(value)}`,
    );
    return parts.length > 0 ? `${edit} (${parts.join(", ")})` : edit;
  });
  return described.join("; ") || "no edit";
}
