import { fail } from "../errors/error.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { IonType, Value } from "../model/value.js";
import type { Reader } from "../reader/reader.js";
import type { StartToken } from "./token.js";

interface Details {
  readonly fieldName: SymbolToken | undefined;
  readonly annotations: readonly SymbolToken[];
  readonly content: Value["value"];
}

/** Through the typed getters, because `value()` would decode the annotations too. */
function scalarContent(reader: Reader): Value["value"] {
  switch (reader.type) {
    case "string":
      return reader.stringValue();
    case "int":
      return reader.intValue();
    case "symbol":
      return reader.symbolValue();
    case "bool":
      return reader.boolValue();
    case "float":
      return reader.floatValue();
    case "decimal":
      return reader.decimalValue();
    case "timestamp":
      return reader.timestampValue();
    default:
      return reader.bytesValue();
  }
}

/** The value that a reader is on, for as long as it stays there. */
export class LazyToken {
  private details: Details | undefined = undefined;

  constructor(
    readonly kind: StartToken["kind"],
    readonly type: IonType,
    private reader: Reader | undefined,
  ) {}

  fieldName(): SymbolToken | undefined {
    return this.details ? this.details.fieldName : this.currentReader().fieldName();
  }

  annotations(): readonly SymbolToken[] {
    return this.details ? this.details.annotations : this.currentReader().annotations();
  }

  content(): Value["value"] {
    if (this.kind !== "scalar") fail("wrong-type", `a ${this.kind} token has no content`);
    return this.details ? this.details.content : scalarContent(this.currentReader());
  }

  materialize(): this {
    this.details ??= {
      fieldName: this.fieldName(),
      annotations: this.annotations(),
      content: this.kind === "scalar" ? this.content() : null,
    };
    return this;
  }

  /** The reader is about to move. */
  expire(): void {
    this.reader = undefined;
  }

  private currentReader(): Reader {
    return (
      this.reader ?? fail("wrong-state", "the stream has moved past this token; materialize it to keep it")
    );
  }
}
