import type { SymbolTable } from "../context/symbol-table.js";
import type { IonType } from "../model/value.js";
import type { SymbolEncoder } from "../raw/element-writer.js";
import type { RawReader } from "../raw/raw-reader.js";
import type { RawWriter } from "../raw/raw-writer.js";

/**
 * Copies the top-level Ion 1.0 value that `from` is on, checking all that loading it would.
 * It builds no values, and most strings are never decoded.
 */
export function copyRaw(
  from: RawReader,
  type: IonType,
  symbols: SymbolTable,
  to: RawWriter,
  encode: SymbolEncoder,
): void {
  for (let item: IonType | "end" = type; ; item = from.next() as IonType | "end") {
    if (item === "end") {
      from.stepOut();
      to.stepOut();
    } else {
      const { fieldName, annotations } = from;
      if (fieldName !== undefined) to.fieldName(encode(symbols.resolve(fieldName)));
      if (annotations.length > 0) to.annotations(symbols.resolveAll(annotations).map(encode));
      if (from.isNull) to.null(item);
      else if (item === "symbol") to.symbol(encode(symbols.resolve(from.readSymbol())));
      else begin(from, item, to);
    }
    if (from.depth === 0) return;
  }
}

/** Copies a scalar whole, or the start of a container. */
function begin(from: RawReader, type: IonType, to: RawWriter): void {
  switch (type) {
    case "string": {
      const start = from.verbatimStart();
      if (start < 0 || !to.verbatimString?.(from.bytes, start, from.verbatimEnd()))
        to.string(from.readString());
      return;
    }
    case "int":
      return to.int(from.readInt());
    case "struct":
    case "list":
    case "sexp":
      from.stepIn();
      return to.stepIn(type);
    case "bool":
      return to.bool(from.readBool());
    case "float":
      return to.float(from.readFloat());
    case "decimal":
      return to.decimal(from.readDecimal());
    case "timestamp":
      return to.timestamp(from.readTimestamp());
    case "blob":
    case "clob":
      return to.lob(type, from.readBytes());
  }
}
