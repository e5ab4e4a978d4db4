// Edits a loaded tree as the JavaScript object or array that it is. ion-js has no call to copy, hash or annotate one.
import { describeTree, LISTING } from "./dom.mjs";
import { decode, encode, Unsupported, WrongType } from "./protocol.mjs";
import { ion, offers, open } from "./release.mjs";
import { text } from "./scalars.mjs";

/** @import { dom } from "ion-js" */
/** @import { Edit, Path } from "./protocol.mjs" */

export const TREE = {
  name: "dom",
  edits: [
    ...["add-field", "replace-field", "add-element", "replace-element", "remove-element"],
    ...(offers.deleteField ? ["remove-field", "move"] : []),
  ],
  looseEquality: offers.looseEquality,
};

/** @param {string} document @param {Edit[]} edits @param {string} expected @returns {object} */
export function editTree(document, edits, expected) {
  const root = load(document);
  for (const edit of edits) apply(root, edit);
  return {
    value: describeTree(root, LISTING),
    originals: [],
    text: encode(ion.dumpText(root)),
    binary: encode(ion.dumpBinary(root)),
    equal: offers.equality ? root.ionEquals(load(expected)) : undefined,
  };
}

/** @param {dom.Value} root @param {Edit} edit @returns {unknown} */
function apply(root, edit) {
  const target = find(root, edit.path);
  switch (edit.edit) {
    case "add-field":
      return addField(target, text(edit.name), load(edit.value));
    case "replace-field":
      return Reflect.set(target, text(edit.name), asAssigned(load(edit.value)));
    case "remove-field":
      return target.deleteField(text(edit.name));
    case "add-element":
      return insert(asArray(target), edit.index, load(edit.value));
    case "replace-element":
      return Reflect.set(target, edit.index, asAssigned(load(edit.value)));
    case "remove-element":
      return remove(asArray(target), edit.index);
    case "move": {
      const [from, to] = [find(root, edit.path.slice(0, -1)), find(root, edit.to)];
      const step = edit.path[edit.path.length - 1];
      if (typeof step === "number") remove(asArray(from), step);
      else from.deleteField(step);
      return edit.name === undefined ? asArray(to).push(target) : addField(to, text(edit.name), target);
    }
  }
}

/** Programs assign a plain string or number where one will do. @param {dom.Value} value @returns {unknown} */
function asAssigned(value) {
  if (value.isNull() || value.getAnnotations().length > 0) return value;
  if (value.getType() === ion.IonTypes.STRING) return value.stringValue();
  const isSmallInt = value.getType() === ion.IonTypes.INT && Number.isSafeInteger(value.numberValue());
  return isSmallInt ? value.numberValue() : value;
}

/** @param {dom.Value} struct @param {string} name @param {dom.Value} value @returns {unknown} */
function addField(struct, name, value) {
  if (struct.fieldNames().includes(name)) throw new Unsupported("assigning a field cannot repeat its name");
  return Reflect.set(struct, name, value);
}

/** @param {dom.Value[]} array @param {number} index @param {dom.Value} value @returns {unknown} */
function insert(array, index, value) {
  if (index === array.length) return array.push(value);
  return index === 0 ? array.unshift(value) : array.splice(index, 0, value);
}

/** @param {dom.Value[]} array @param {number} index @returns {unknown} */
function remove(array, index) {
  if (index === array.length - 1) return array.pop();
  return index === 0 ? array.shift() : array.splice(index, 1);
}

/** @param {dom.Value} sequence @returns {dom.Value[]} */
function asArray(sequence) {
  if (Array.isArray(sequence)) return sequence;
  throw new WrongType("the sequence is not an Array");
}

/** @param {dom.Value} root @param {Path} path @returns {dom.Value} */
function find(root, path) {
  const steps = path.map((step) => (typeof step === "number" ? step : text(step)));
  const found = steps.length === 0 ? root : root.get(...steps);
  if (!found) throw new WrongType(`the tree has nothing at ${JSON.stringify(path)}`);
  return found;
}

/** @param {string} document @returns {dom.Value} */
function load(document) {
  const tree = ion.load(open(decode(document)));
  if (!tree) throw new WrongType("load found no value");
  return tree;
}
