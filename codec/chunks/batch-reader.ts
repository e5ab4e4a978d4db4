import type { SymbolToken } from "../model/symbol-token.js";
import type { IonType, Value } from "../model/value.js";
import { Reader } from "../reader/reader.js";
import { ValueReader } from "../reader/value-reader.js";

/** A reader over top-level values that are loaded one at a time. */
export class BatchReader extends Reader {
  private inner = new ValueReader([]);

  constructor(private readonly pull: () => Value | undefined) {
    super();
  }

  next(): IonType | undefined {
    this.type = undefined;
    if (this.depth === 0) {
      const value = this.pull();
      this.inner = new ValueReader(value === undefined ? [] : [value]);
    }
    this.type = this.inner.next();
    this.isNull = this.inner.isNull;
    return this.type;
  }

  protected enter(): void {
    this.inner.stepIn();
  }

  protected leave(): void {
    this.inner.stepOut();
  }

  protected readFieldName(): SymbolToken | undefined {
    return this.inner.fieldName();
  }

  protected readAnnotations(): readonly SymbolToken[] {
    return this.inner.annotations();
  }

  protected readContent(): Value["value"] {
    return this.inner.value().value;
  }

  protected readContainer(): Value {
    return this.inner.value();
  }
}
