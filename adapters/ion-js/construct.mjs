// Builds a tree by the constructors of `ion.dom`.
import { ion, offers } from "./release.mjs";
import { annotationsOf, bytes, float, text, typeOf } from "./scalars.mjs";

/** @import { dom } from "ion-js" */
/** @import { Token, Value } from "./protocol.mjs" */
/** @import { Constructors } from "./scalars.mjs" */

/** @param {Value} item @param {Constructors} make @returns {dom.Value} */
export function construct(item, make) {
  const annotations = annotationsOf(item);
  if (item.value === null) return new ion.dom.Null(typeOf(item), annotations);
  switch (item.type) {
    case "bool":
      return new ion.dom.Boolean(item.value, annotations);
    case "int":
      return new ion.dom.Integer(make.int(item.value), annotations);
    case "float":
      return new ion.dom.Float(float(item.value), annotations);
    case "decimal":
      return new ion.dom.Decimal(make.decimal(item.value), annotations);
    case "timestamp":
      return new ion.dom.Timestamp(make.timestamp(item.value), annotations);
    case "string":
      return new ion.dom.String(item.value, annotations);
    case "symbol":
      return new ion.dom.Symbol(text(item.value), annotations);
    case "blob":
      return new ion.dom.Blob(bytes(item.value), annotations);
    case "clob":
      return new ion.dom.Clob(bytes(item.value), annotations);
    case "struct":
      return new ion.dom.Struct(fields(item.value, make), annotations);
    default: {
      const children = [];
      for (const child of item.value) children.push(construct(child, make));
      return new (item.type === "list" ? ion.dom.List : ion.dom.SExpression)(children, annotations);
    }
  }
}

/**
 * A release that keeps repeated names takes the values of each name together.
 * @param {[Token, Value][]} items @param {Constructors} make
 * @returns {Iterable<[string, dom.Value]> | Iterable<[string, dom.Value[]]>}
 */
function fields(items, make) {
  /** @type {[string, dom.Value][]} */
  const pairs = [];
  for (const [name, child] of items) pairs.push([text(name), construct(child, make)]);
  if (!offers.repeatedFields) return pairs;
  /** @type {Map<string, dom.Value[]>} */
  const groups = new Map(pairs.map(([name]) => [name, []]));
  for (const [name, child] of pairs) groups.get(name)?.push(child);
  return groups;
}
