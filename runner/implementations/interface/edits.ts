/** From the root: an index into a list or s-expression, or a name that one field of a struct has. */
export type TreePath = readonly (number | string)[];

/** One change to a tree. A `value` is a document of one value. docs/protocol.md defines each. */
export type Edit =
  | { readonly edit: "copy" }
  | { readonly edit: "copy-with" | "copy-without"; readonly names: readonly string[] }
  | {
      readonly edit: "add-field" | "replace-field";
      readonly path: TreePath;
      readonly name: string;
      readonly value: Uint8Array;
    }
  | { readonly edit: "remove-field"; readonly path: TreePath; readonly name: string }
  | {
      readonly edit: "add-element" | "replace-element";
      readonly path: TreePath;
      readonly index: number;
      readonly value: Uint8Array;
    }
  | { readonly edit: "remove-element"; readonly path: TreePath; readonly index: number }
  | { readonly edit: "move"; readonly path: TreePath; readonly to: TreePath; readonly name?: string }
  | { readonly edit: "set-annotations"; readonly path: TreePath; readonly annotations: readonly string[] }
  | { readonly edit: "remove-annotation"; readonly path: TreePath; readonly annotation: string }
  | { readonly edit: "clear-annotations"; readonly path: TreePath };

export type EditKind = Edit["edit"];

export const EDIT_KINDS: readonly EditKind[] = [
  "copy",
  "copy-with",
  "copy-without",
  "add-field",
  "replace-field",
  "remove-field",
  "add-element",
  "replace-element",
  "remove-element",
  "move",
  "set-annotations",
  "remove-annotation",
  "clear-annotations",
];
