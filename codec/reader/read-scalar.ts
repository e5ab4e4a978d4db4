import type { SymbolTable } from "../context/symbol-table.js";
import type { IonType, Value } from "../model/value.js";
import type { RawReader } from "../raw/raw-reader.js";

/** Decodes the content of the current scalar, or `null` for a null of any type. */
export function readScalar(raw: RawReader, type: IonType, symbols: SymbolTable): Value["value"] {
  if (raw.isNull) return null;
  switch (type) {
    case "string":
      return raw.readString();
    case "int":
      return raw.readInt();
    case "symbol":
      return symbols.resolve(raw.readSymbol());
    case "bool":
      return raw.readBool();
    case "float":
      return raw.readFloat();
    case "decimal":
      return raw.readDecimal();
    case "timestamp":
      return raw.readTimestamp();
    default:
      return raw.readBytes();
  }
}
