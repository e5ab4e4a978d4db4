// Writes values by the calls of ion-js's Writer.
import { annotationsOf, bytes, float, NARROW, text, typeOf, WIDE } from "./scalars.mjs";

/** @import { Writer } from "ion-js" */
/** @import { Value } from "./protocol.mjs" */

/**
 * With `narrow` it takes the other call wherever there are two: numbers and 32-bit floats where they are exact,
 * annotations one by one, and a null by the method of its type.
 * @param {Writer} writer @param {Value[]} values @param {{ narrow?: boolean }} [options] @returns {Uint8Array}
 */
export function writeValues(writer, values, { narrow = false } = {}) {
  for (const value of values) write(writer, value, narrow);
  writer.close();
  return writer.getBytes();
}

/** @type {Record<string, ((writer: Writer) => void) | undefined>} */
const TYPED_NULLS = {
  bool: (writer) => writer.writeBoolean(null),
  int: (writer) => writer.writeInt(null),
  float: (writer) => writer.writeFloat64(null),
  decimal: (writer) => writer.writeDecimal(null),
  timestamp: (writer) => writer.writeTimestamp(null),
  string: (writer) => writer.writeString(null),
  symbol: (writer) => writer.writeSymbol(null),
  blob: (writer) => writer.writeBlob(null),
  clob: (writer) => writer.writeClob(null),
};

/** @param {Writer} writer @param {Value} item @param {boolean} narrow @returns {void} */
function write(writer, item, narrow) {
  if (narrow) for (const annotation of annotationsOf(item)) writer.addAnnotation(annotation);
  else if (item.annotations) writer.setAnnotations(annotationsOf(item));
  if (item.value === null) {
    const writeNull = narrow && TYPED_NULLS[item.type];
    return writeNull ? writeNull(writer) : writer.writeNull(typeOf(item));
  }
  const make = narrow ? NARROW : WIDE;
  switch (item.type) {
    case "bool":
      return writer.writeBoolean(item.value);
    case "int":
      return writer.writeInt(make.int(item.value));
    case "float": {
      const number = float(item.value);
      const fits = narrow && Object.is(Math.fround(number), number);
      return fits ? writer.writeFloat32(number) : writer.writeFloat64(number);
    }
    case "decimal":
      return writer.writeDecimal(make.decimal(item.value));
    case "timestamp":
      return writer.writeTimestamp(make.timestamp(item.value));
    case "string":
      return writer.writeString(item.value);
    case "symbol":
      return writer.writeSymbol(text(item.value));
    case "blob":
      return writer.writeBlob(bytes(item.value));
    case "clob":
      return writer.writeClob(bytes(item.value));
    case "struct":
      writer.stepIn(typeOf(item));
      for (const [name, child] of item.value) {
        writer.writeFieldName(text(name));
        write(writer, child, narrow);
      }
      return writer.stepOut();
    default:
      writer.stepIn(typeOf(item));
      for (const child of item.value) write(writer, child, narrow);
      return writer.stepOut();
  }
}
