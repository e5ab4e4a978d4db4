// Describes a loaded tree through its own accessors.
import { asBigInteger, asNumber, described, scalar, token } from "./describe.mjs";
import { WrongType } from "./protocol.mjs";
import { offers } from "./release.mjs";

/** @import { dom } from "ion-js" */
/**
 * @typedef {object} Accessors
 * @property {(value: dom.Value) => unknown} int
 * @property {(value: dom.Value) => dom.Value[]} elements
 * @property {(value: dom.Value) => [string, dom.Value[]][]} fields
 */

/** Takes all the children at once, and ints as big integers. @type {Accessors} */
export const LISTING = {
  int: (value) => asBigInteger(value.bigIntValue()),
  elements: (value) => value.elements(),
  fields: (value) =>
    offers.repeatedFields ? value.allFields() : value.fields().map(([name, child]) => [name, [child]]),
};

/** Looks each child up by its index or name, and takes ints as numbers where they fit. @type {Accessors} */
export const LOOKUP = {
  int(value) {
    const number = asNumber(value.numberValue());
    return Number.isSafeInteger(number) ? number : LISTING.int(value);
  },
  elements(value) {
    const children = [];
    for (let child = value.get(0); child; child = value.get(children.length)) children.push(child);
    return children;
  },
  fields: (value) =>
    value.fieldNames().map((name) => {
      const children = offers.repeatedFields ? value.getAll(name) : [value.get(name)];
      return [name, /** @type {dom.Value[]} */ (children)];
    }),
};

/** Iterates over a sequence, prints an int, and holds a struct's `elements` to its fields. @type {Accessors} */
export const ITERATING = {
  int: String,
  elements: (value) => [.../** @type {dom.List} */ (value)],
  fields(value) {
    const fields = LISTING.fields(value);
    const children = fields.flatMap(([, values]) => values);
    const elements = new Set(value.elements());
    if (elements.size === children.length && children.every((child) => elements.has(child))) return fields;
    throw new WrongType("the elements of a struct are not the values of its fields");
  },
};

/** @param {dom.Value} value @param {Accessors} accessors @returns {object} */
export function describeTree(value, accessors) {
  const type = value.getType();
  const annotations = value.getAnnotations();
  if (value.isNull()) return described(type, annotations, null);
  if (!type.isContainer) return described(type, annotations, scalar(type, content(value, accessors)));
  const children = [];
  if (type.name === "struct") {
    for (const [name, values] of accessors.fields(value)) {
      for (const child of values) children.push([token(name), describeTree(child, accessors)]);
    }
  } else {
    for (const child of accessors.elements(value)) children.push(describeTree(child, accessors));
  }
  return described(type, annotations, children);
}

/** @param {dom.Value} value @param {Accessors} accessors @returns {unknown} */
function content(value, accessors) {
  switch (value.getType().name) {
    case "bool":
      return value.booleanValue();
    case "int":
      return accessors.int(value);
    case "float":
      return value.numberValue();
    case "decimal":
      return value.decimalValue();
    case "timestamp":
      return value.timestampValue();
    case "string":
    case "symbol":
      return value.stringValue();
    default:
      return value.uInt8ArrayValue();
  }
}
