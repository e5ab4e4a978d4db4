import { fail } from "../errors/error.js";
import { stackOverflowAsLimit } from "../errors/limits.js";
import { NO_ANNOTATIONS, type SymbolToken, textToken } from "../model/symbol-token.js";
import type { ContainerType, Value } from "../model/value.js";
import { type Element, type ElementField, invocation } from "../raw/element.js";
import { DocumentWriter } from "./document-writer.js";
import type { WriteOptions } from "./options.js";

/** A symbol as its text, as an ID in the writer's table as it stands, or as a token. */
export type SymbolLike = string | number | SymbolToken;

interface OpenContainer {
  readonly type: ContainerType;
  readonly name: SymbolToken | undefined;
  readonly annotations: readonly SymbolToken[];
  readonly children: (Element | ElementField)[];
}

/** The application writer. A field name and annotations are set first, and apply to the next value. */
export class Writer {
  private readonly document: DocumentWriter;
  private readonly open: OpenContainer[] = [];
  private name: SymbolToken | undefined = undefined;
  private annotations = NO_ANNOTATIONS;
  private isClosed = false;

  constructor(options: WriteOptions = {}) {
    this.document = new DocumentWriter(options);
  }

  /** About how many bytes `flush` would give. */
  get bufferedBytes(): number {
    return this.document.bufferedBytes;
  }

  fieldName(name: SymbolLike): this {
    if (this.open.at(-1)?.type !== "struct") fail("wrong-state", "only a value in a struct has a field name");
    this.name = this.token(name);
    return this;
  }

  /** These go before any annotations that the value already has. */
  annotate(names: SymbolLike | readonly SymbolLike[]): this {
    const added = Array.isArray(names) ? (names as readonly SymbolLike[]) : [names as SymbolLike];
    if (added.length > 0) this.annotations = this.annotations.concat(added.map((name) => this.token(name)));
    return this;
  }

  write(value: Value): this {
    this.requireName();
    const { annotations } = this;
    return this.add(
      annotations.length === 0 ? value : { ...value, annotations: annotations.concat(value.annotations) },
    );
  }

  stepIn(type: ContainerType): this {
    this.requireName();
    this.open.push({ type, name: this.name, annotations: this.annotations, children: [] });
    this.name = undefined;
    this.annotations = NO_ANNOTATIONS;
    return this;
  }

  stepOut(): this {
    this.requireNothingPending();
    const { type, name, annotations, children } =
      this.open.pop() ?? fail("wrong-state", "no container is open");
    this.name = name;
    return this.add({ type, annotations, value: children } as Element);
  }

  /** Ion 1.1, at top level: adds `(macro name signature template)` definitions to the macro table. */
  defineMacros(definitions: readonly Value[]): this {
    this.requireTopLevel("define macros");
    try {
      this.document.defineMacros(definitions);
    } catch (error) {
      throw stackOverflowAsLimit(error);
    }
    return this;
  }

  /** Ion 1.1: writes an e-expression. In a struct and with no field name, it stands for whole fields. */
  invoke(macro: string | number, ...args: Element[]): this {
    if (this.annotations.length > 0) fail("wrong-state", "an e-expression may not be annotated");
    const element = invocation(macro, ...args);
    this.document.checkInvocation(element);
    return this.add(element);
  }

  /** The bytes written since the last flush. Joined in order, they are one document. */
  flush(): Uint8Array {
    this.requireTopLevel("flush");
    return this.document.take();
  }

  /** Flushes, and refuses any more. */
  close(): Uint8Array {
    const bytes = this.flush();
    this.isClosed = true;
    return bytes;
  }

  private add(element: Element): this {
    const { name } = this;
    const container = this.open.at(-1);
    this.requireOpen();
    this.name = undefined;
    this.annotations = NO_ANNOTATIONS;
    if (container === undefined) this.document.write(element);
    else container.children.push(container.type === "struct" ? { name, value: element } : element);
    return this;
  }

  private token(symbol: SymbolLike): SymbolToken {
    if (typeof symbol === "number") return this.document.tokenOf(symbol);
    return typeof symbol === "string" ? textToken(symbol) : symbol;
  }

  private requireOpen(): void {
    if (this.isClosed) fail("wrong-state", "the writer is closed");
  }

  private requireName(): void {
    this.requireOpen();
    if (this.name === undefined && this.open.at(-1)?.type === "struct")
      fail("wrong-state", "a value in a struct needs a field name");
  }

  private requireNothingPending(): void {
    this.requireOpen();
    if (this.name !== undefined || this.annotations.length > 0)
      fail("wrong-state", "a field name or annotation still lacks its value");
  }

  private requireTopLevel(action: string): void {
    this.requireNothingPending();
    if (this.open.length > 0) fail("wrong-state", `cannot ${action} while a container is open`);
  }
}

/** Values as one document. */
export function serialize(values: readonly Value[], options: WriteOptions = {}): Uint8Array {
  const document = new DocumentWriter(options);
  for (const value of values) document.write(value);
  return document.take();
}
