// Builds the JavaScript values that `Value.from` and the dump functions document that they take.
import { Unsupported } from "./protocol.mjs";
import { bigInteger, ion } from "./release.mjs";
import { annotationsOf, bytes, exactDate, exponentOf, float, NARROW, text, WIDE } from "./scalars.mjs";

/** @import { Value } from "./protocol.mjs" */

/** @param {Value} item @returns {unknown} */
export function native(item) {
  const annotations = annotationsOf(item);
  return annotations.length > 0 ? ion.dom.Value.from(content(item), annotations) : content(item);
}

/** @param {Value} item @returns {unknown} */
function content(item) {
  if (item.type === "null") return null;
  if (item.value === null) throw new Unsupported("JavaScript has no typed nulls");
  switch (item.type) {
    case "bool":
    case "string":
      return item.value;
    case "int":
      return NARROW.int(item.value);
    case "float":
      if (Number.isInteger(float(item.value))) throw new Unsupported("a whole number is taken as an int");
      return float(item.value);
    case "decimal":
      // The constructor documents that only negative zero needs its sign given apart.
      return item.value.coefficient === "-0"
        ? WIDE.decimal(item.value)
        : new ion.Decimal(bigInteger(item.value.coefficient), exponentOf(item.value));
    case "timestamp":
      return (item.value.offset === 0 && exactDate(item.value)) || WIDE.timestamp(item.value);
    case "blob":
      return bytes(item.value);
    case "list":
      return item.value.map(native);
    case "struct": {
      const fields = new Map();
      for (const [name, child] of item.value) fields.set(text(name), native(child));
      if (fields.size < item.value.length) throw new Unsupported("an object cannot repeat a name");
      return Object.fromEntries(fields);
    }
    default:
      throw new Unsupported(`no JavaScript value is taken as a ${item.type}`);
  }
}
