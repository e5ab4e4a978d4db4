import {
  elementsOf,
  type Field,
  fieldsOf,
  makeValue,
  textToken,
  type Value,
  withAnnotations,
} from "../../../codec/index.js";
import type { Edit, TreePath } from "../interface/edits.js";

// The codec's values are immutable, so each edit builds a new tree. The runner's own model, which judges
// this, changes nodes in place, and shares no code with it.

type Change = (value: Value) => Value;

function withContent(holder: Value, content: readonly (Value | Field)[]): Value {
  return makeValue(holder.type, content as Value[], holder.annotations);
}

function childAt(holder: Value, step: number | string): Value {
  return typeof step === "number"
    ? elementsOf(holder)![step]!
    : fieldsOf(holder)!.find(({ name }) => name.text === step)!.value;
}

function changeAt(root: Value, [step, ...rest]: TreePath, change: Change): Value {
  if (step === undefined) return change(root);
  const value = changeAt(childAt(root, step), rest, change);
  if (typeof step === "number") return withContent(root, elementsOf(root)!.with(step, value));
  const fields = fieldsOf(root)!;
  return withContent(
    root,
    fields.with(
      fields.findIndex(({ name }) => name.text === step),
      { name: textToken(step), value },
    ),
  );
}

function keepFields(keeps: (name: string | undefined) => boolean): Change {
  return (struct) =>
    withContent(
      struct,
      fieldsOf(struct)!.filter(({ name }) => keeps(name.text)),
    );
}

function append(value: Value, name: string | undefined): Change {
  return (holder) =>
    withContent(
      holder,
      name === undefined
        ? [...elementsOf(holder)!, value]
        : [...fieldsOf(holder)!, { name: textToken(name), value }],
    );
}

function splice(index: number, count: number, ...added: Value[]): Change {
  return (sequence) => withContent(sequence, elementsOf(sequence)!.toSpliced(index, count, ...added));
}

function move(root: Value, path: TreePath, to: TreePath, name: string | undefined): Value {
  const step = path.at(-1)!;
  // Added first, at the end, where it shifts no index of the path that it leaves.
  const added = changeAt(root, to, append(path.reduce(childAt, root), name));
  return changeAt(added, path.slice(0, -1), (holder) => {
    if (typeof step === "number") return splice(step, 1)(holder);
    const fields = fieldsOf(holder)!;
    return withContent(
      holder,
      fields.toSpliced(
        fields.findIndex((field) => field.name.text === step),
        1,
      ),
    );
  });
}

export function editTree(root: Value, edit: Edit, load: (document: Uint8Array) => Value): Value {
  const change = (how: Change): Value => changeAt(root, "path" in edit ? edit.path : [], how);
  switch (edit.edit) {
    case "copy":
      return root;
    case "copy-with":
    case "copy-without":
      return change(keepFields((name) => edit.names.includes(name!) === (edit.edit === "copy-with")));
    case "add-field":
      return change(append(load(edit.value), edit.name));
    case "replace-field":
      return change((struct) =>
        append(load(edit.value), edit.name)(keepFields((name) => name !== edit.name)(struct)),
      );
    case "remove-field":
      return change(keepFields((name) => name !== edit.name));
    case "add-element":
    case "replace-element":
      return change(splice(edit.index, edit.edit === "add-element" ? 0 : 1, load(edit.value)));
    case "remove-element":
      return change(splice(edit.index, 1));
    case "move":
      return move(root, edit.path, edit.to, edit.name);
    case "set-annotations":
      return change((value) => withAnnotations(value, edit.annotations.map(textToken)));
    case "remove-annotation":
      return change((value) =>
        withAnnotations(
          value,
          value.annotations.filter(({ text }) => text !== edit.annotation),
        ),
      );
    case "clear-annotations":
      return change((value) => withAnnotations(value, []));
  }
}
