import { fail } from "../errors/error.js";
import type { SymbolToken } from "../model/symbol-token.js";
import { type IonType, isContainerType, makeValue, type Payloads, type Value } from "../model/value.js";

/**
 * A cursor over Ion values. Content is decoded only when asked for, and what is passed over is checked
 * only as far as finding its end requires. Symbol tables, directives and macros never show.
 */
export abstract class Reader {
  /** Of the current value; `undefined` before the first, after the last, and just after a step in or out. */
  type: IonType | undefined = undefined;
  isNull = false;
  /** How many containers have been stepped into. */
  depth = 0;

  /** Moves to the next value in the current container, or at top level, and gives its type. */
  abstract next(): IonType | undefined;

  protected abstract enter(): void;
  protected abstract leave(): void;
  protected abstract readFieldName(): SymbolToken | undefined;
  protected abstract readAnnotations(): readonly SymbolToken[];
  /** For a scalar that is not null. */
  protected abstract readContent(): Value["value"];
  /** For a container that is not null. */
  protected abstract readContainer(): Value;

  stepIn(): void {
    const type = this.requireValue();
    if (this.isNull || !isContainerType(type)) fail("wrong-type", `cannot step into ${this.describe()}`);
    this.enter();
    this.depth++;
    this.type = undefined;
  }

  /** Passes over whatever is left of the container. */
  stepOut(): void {
    if (this.depth === 0) fail("wrong-state", "cannot step out at top level");
    this.leave();
    this.depth--;
    this.type = undefined;
  }

  /** `undefined` outside a struct. */
  fieldName(): SymbolToken | undefined {
    this.requireValue();
    return this.readFieldName();
  }

  annotations(): readonly SymbolToken[] {
    this.requireValue();
    return this.readAnnotations();
  }

  /** The current value, whole. Loading a container moves past it, so ask for its field name first. */
  value(): Value {
    const type = this.requireValue();
    if (this.isNull) return makeValue(type, null, this.readAnnotations());
    if (!isContainerType(type)) return makeValue(type, this.readContent() as never, this.readAnnotations());
    const container = this.readContainer();
    this.type = undefined;
    return container;
  }

  /** The values from here to the end of the current container, or of the stream. */
  remainingValues(): Value[] {
    const values: Value[] = [];
    while (this.next() !== undefined) values.push(this.value());
    return values;
  }

  // Each getter gives `null` for a null of its own type, and fails for any other type.

  boolValue(): boolean | null {
    return this.content("bool");
  }

  intValue(): Payloads["int"] | null {
    return this.content("int");
  }

  floatValue(): number | null {
    return this.content("float");
  }

  decimalValue(): Payloads["decimal"] | null {
    return this.content("decimal");
  }

  timestampValue(): Payloads["timestamp"] | null {
    return this.content("timestamp");
  }

  symbolValue(): SymbolToken | null {
    return this.content("symbol");
  }

  stringValue(): string | null {
    return this.content("string");
  }

  /** For a blob or a clob. */
  bytesValue(): Uint8Array | null {
    return this.content(this.type === "clob" ? "clob" : "blob");
  }

  private content<T extends IonType>(type: T): Payloads[T] | null {
    if (this.requireValue() !== type) fail("wrong-type", `cannot read ${this.describe()} as ${type}`);
    return this.isNull ? null : (this.readContent() as Payloads[T]);
  }

  private requireValue(): IonType {
    return this.type ?? fail("wrong-state", "the reader is not on a value; call next() first");
  }

  private describe(): string {
    return this.isNull ? `a null of type ${this.type}` : `a value of type ${this.type}`;
  }
}
