import {
  fieldsOf,
  load,
  makeValue,
  type SymbolToken,
  textToken,
  type Value,
} from "../../../../codec/index.js";
import { foldValue } from "../../../../codec/internal.js";
import type { Edit, TreePath } from "../../../implementations/interface/edits.js";
import { isPlainData } from "../../../suite/derived/own-values.js";

/** A value that can be changed in place, as a library's tree is. */
export interface TreeNode {
  /** Its type, and the content of a scalar or null. */
  readonly source: Value;
  /** Only in a struct. */
  name: SymbolToken | undefined;
  annotations: readonly SymbolToken[];
  /** `undefined` for a scalar or a null. */
  children: TreeNode[] | undefined;
}

export interface Outcome {
  readonly value: Value;
  /** The trees that were copied, as they must remain. */
  readonly originals: readonly Value[];
}

export function nodeOf(root: Value): TreeNode {
  return foldValue<TreeNode>(root, (source, children) => {
    fieldsOf(source)?.forEach(({ name }, index) => (children[index]!.name = name));
    const isOpen = Array.isArray(source.value);
    return {
      source,
      name: undefined,
      annotations: source.annotations,
      children: isOpen ? children : undefined,
    };
  });
}

function valueOf({ source, annotations, children }: TreeNode): Value {
  const content = children?.map((child) =>
    source.type === "struct" ? { name: child.name, value: valueOf(child) } : valueOf(child),
  );
  return makeValue(source.type, (content ?? source.value) as Value[], annotations);
}

export function isStruct(node: TreeNode | undefined): node is TreeNode & { children: TreeNode[] } {
  return node?.children !== undefined && node.source.type === "struct";
}

export function isSequence(node: TreeNode | undefined): node is TreeNode & { children: TreeNode[] } {
  return node?.children !== undefined && node.source.type !== "struct";
}

function named({ children = [] }: TreeNode, text: string): TreeNode[] {
  return children.filter(({ name }) => name?.text === text);
}

function find(root: TreeNode, path: TreePath): TreeNode | undefined {
  return path.reduce<TreeNode | undefined>((node, step) => {
    if (typeof step === "number") return isSequence(node) ? node.children[step] : undefined;
    const [only, other] = isStruct(node) ? named(node, step) : [];
    return other ? undefined : only;
  }, root);
}

function move(root: TreeNode, { path, to, name }: Edit & { edit: "move" }): boolean {
  const [moved, from, target] = [find(root, path), find(root, path.slice(0, -1)), find(root, to)];
  const isIntoItself = path.every((step, index) => step === to[index]);
  if (
    !moved ||
    !target?.children ||
    isIntoItself ||
    from === target ||
    isStruct(target) !== (name !== undefined)
  )
    return false;
  from!.children = from!.children!.filter((child) => child !== moved);
  moved.name = name === undefined ? undefined : textToken(name);
  target.children.push(moved);
  return true;
}

/** Makes one edit in place. Gives `false` if the protocol does not define it for this tree. */
function change(root: TreeNode, edit: Edit): boolean {
  const node = "path" in edit ? find(root, edit.path) : root;
  if (node === undefined) return false;
  const added = "value" in edit ? nodeOf(load(edit.value)[0]!) : undefined;
  switch (edit.edit) {
    case "copy":
      return true;
    case "copy-with":
    case "copy-without":
      if (!isStruct(node)) return false;
      node.children = node.children.filter(
        ({ name }) => edit.names.includes(name!.text!) === (edit.edit === "copy-with"),
      );
      return true;
    case "add-field":
    case "replace-field":
    case "remove-field":
      if (!isStruct(node) || (edit.edit === "remove-field" && named(node, edit.name).length > 1))
        return false;
      if (edit.edit !== "add-field")
        node.children = node.children.filter(({ name }) => name!.text !== edit.name);
      if (added) node.children.push({ ...added, name: textToken(edit.name) });
      return true;
    case "add-element":
    case "replace-element":
    case "remove-element": {
      const removed = edit.edit === "add-element" ? 0 : 1;
      if (!isSequence(node) || edit.index + removed > node.children.length) return false;
      node.children.splice(edit.index, removed, ...(added ? [added] : []));
      return true;
    }
    case "move":
      return move(root, edit);
    case "remove-annotation": {
      const kept = node.annotations.filter(({ text }) => text !== edit.annotation);
      const isAmbiguous = kept.length < node.annotations.length - 1;
      node.annotations = kept;
      return !isAmbiguous;
    }
    default:
      node.annotations = edit.edit === "set-annotations" ? edit.annotations.map(textToken) : [];
      return true;
  }
}

/** What must come of the edits, or `undefined` if one of them does not apply, or the result would not be data. */
export function outcomeOf(start: Value, edits: readonly Edit[]): Outcome | undefined {
  const root = nodeOf(start);
  const originals: Value[] = [];
  for (const edit of edits) {
    if (edit.edit.startsWith("copy")) originals.push(valueOf(root));
    if (!change(root, edit)) return undefined;
  }
  const value = valueOf(root);
  return isPlainData(value) ? { value, originals } : undefined;
}
