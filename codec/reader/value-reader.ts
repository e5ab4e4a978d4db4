import type { SymbolToken } from "../model/symbol-token.js";
import type { Field, IonType, Value } from "../model/value.js";
import { Reader } from "./reader.js";

interface Level {
  readonly items: readonly (Value | Field)[];
  readonly isStruct: boolean;
  index: number;
}

/** A reader over values that are already in memory. */
export class ValueReader extends Reader {
  private readonly levels: Level[];
  private current: Value | undefined = undefined;
  private name: SymbolToken | undefined = undefined;

  constructor(values: readonly Value[]) {
    super();
    this.levels = [{ items: values, isStruct: false, index: 0 }];
  }

  next(): IonType | undefined {
    const level = this.levels[this.depth]!;
    const item = level.index < level.items.length ? level.items[level.index++] : undefined;
    this.name = level.isStruct ? (item as Field | undefined)?.name : undefined;
    this.current = level.isStruct ? (item as Field | undefined)?.value : (item as Value | undefined);
    this.isNull = this.current?.value === null;
    return (this.type = this.current?.type);
  }

  protected enter(): void {
    this.levels.push({
      items: this.current!.value as Level["items"],
      isStruct: this.type === "struct",
      index: 0,
    });
  }

  protected leave(): void {
    this.levels.pop();
  }

  protected readFieldName(): SymbolToken | undefined {
    return this.name;
  }

  protected readAnnotations(): readonly SymbolToken[] {
    return this.current!.annotations;
  }

  protected readContent(): Value["value"] {
    return this.current!.value;
  }

  protected readContainer(): Value {
    return this.current!;
  }
}
