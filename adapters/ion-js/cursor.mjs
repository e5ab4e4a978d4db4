// Reads through ion-js's pull parser.
import { asBigInteger, asNumber, described, scalar, token } from "./describe.mjs";
import { ion, lobValue } from "./release.mjs";

/** @import { IonType, Reader } from "ion-js" */
/** @typedef {(reader: Reader, type: IonType) => unknown} Getter Takes the content of the current scalar. */

/** @type {Getter} */
export function typedGetter(reader, type) {
  switch (type.name) {
    case "bool":
      return reader.booleanValue();
    case "int":
      return reader.bigIntValue();
    case "float":
      return reader.numberValue();
    case "decimal":
      return reader.decimalValue();
    case "timestamp":
      return reader.timestampValue();
    case "string":
    case "symbol":
      return reader.stringValue();
    default:
      return lobValue(reader);
  }
}

/** @type {Getter} */
export function narrowGetter(reader, type) {
  const fits = type.name === "int" && reader.intSize() === ion.IntSize.Number;
  return fits ? asNumber(reader.numberValue()) : wideGetter(reader, type);
}

/** @type {Getter} */
export function wideGetter(reader, type) {
  return type.name === "int" ? asBigInteger(reader.bigIntValue()) : typedGetter(reader, type);
}

/** @type {Getter} */
export function anyGetter(reader) {
  return reader.value();
}

/** @param {Reader} reader @param {Getter} get @param {string} [walk] @returns {unknown[]} */
export function readValues(reader, get, walk = "r") {
  /** @type {unknown[]} */
  const values = [];
  const open = [{ children: values, isStruct: false }];
  let met = 0;
  for (;;) {
    const type = reader.next();
    const action = type && walk[met++ % walk.length];
    if (!type || (action === "o" && open.length > 1)) {
      if (open.length === 1) return values;
      reader.stepOut();
      open.pop();
      continue;
    }
    const { children, isStruct } = open[open.length - 1];
    const name = isStruct && token(reader.fieldName());
    const value = action === "r" ? read(type) : { type: type.name };
    children.push(isStruct ? [name, value] : value);
  }

  /** Steps into a container, whose children the loop then adds. @param {IonType} type @returns {object} */
  function read(type) {
    const annotations = reader.annotations();
    if (reader.isNull()) return described(type, annotations, null);
    if (!type.isContainer) return described(type, annotations, scalar(type, get(reader, type)));
    /** @type {unknown[]} */
    const children = [];
    reader.stepIn();
    open.push({ children, isStruct: type.name === "struct" });
    return described(type, annotations, children);
  }
}
