import { fail } from "../errors/error.js";
import type { SymbolToken } from "../model/symbol-token.js";
import {
  type ContainerType,
  type Field,
  type IonType,
  isContainerType,
  makeValue,
  type Value,
} from "../model/value.js";
import { Reader } from "../reader/reader.js";
import type { Instruction, StartToken, Token, TokenStream } from "./token.js";

interface OpenContainer {
  readonly type: ContainerType;
  readonly name: SymbolToken | undefined;
  readonly annotations: readonly SymbolToken[];
  readonly children: (Value | Field)[];
}

/** A reader over a token stream: the reverse of `tokenize`. */
export class TokenReader extends Reader {
  /** `undefined` just after a step in or out. */
  private token: Token | undefined = undefined;

  constructor(private readonly tokens: TokenStream) {
    super();
  }

  next(): IonType | undefined {
    this.type = undefined;
    if (this.isAtEnd()) return undefined;
    if (this.token?.kind === "container-start") this.pull("skip", true);
    const token = (this.token = this.pull("next", this.depth > 0));
    this.isNull = token.kind === "null";
    return (this.type = this.isAtEnd() ? undefined : token.type);
  }

  protected enter(): void {
    this.token = undefined;
  }

  protected leave(): void {
    if (this.token?.kind === "container-start") this.pull("skip", true);
    if (!this.isAtEnd()) this.pull("skip", true);
    this.token = undefined;
  }

  protected readFieldName(): SymbolToken | undefined {
    return (this.token as StartToken).fieldName();
  }

  protected readAnnotations(): readonly SymbolToken[] {
    return (this.token as StartToken).annotations();
  }

  protected readContent(): Value["value"] {
    return (this.token as Token & { kind: "scalar" }).content();
  }

  /** It keeps its own stack, so that any depth can be read. */
  protected readContainer(): Value {
    const open = [this.begin(undefined)];
    for (;;) {
      let name: SymbolToken | undefined;
      let value: Value;
      const type = this.next();
      if (type === undefined) {
        const done = open.pop()!;
        this.stepOut();
        name = done.name;
        value = makeValue(done.type, done.children as Value[] | Field[], done.annotations);
        if (open.length === 0) return value;
      } else {
        name = open.at(-1)!.type === "struct" ? this.requireFieldName() : undefined;
        if (isContainerType(type) && !this.isNull) {
          open.push(this.begin(name));
          continue;
        }
        value = this.value();
      }
      open.at(-1)!.children.push(name === undefined ? value : { name, value });
    }
  }

  private begin(name: SymbolToken | undefined): OpenContainer {
    const container = {
      type: this.type as ContainerType,
      name,
      annotations: this.annotations(),
      children: [],
    };
    this.stepIn();
    return container;
  }

  private requireFieldName(): SymbolToken {
    return this.fieldName() ?? fail("wrong-state", "a token in a struct has no field name");
  }

  private isAtEnd(): boolean {
    return this.token?.kind === "container-end" || this.token?.kind === "end";
  }

  private pull(instruction: Instruction, isInContainer: boolean): Token {
    const token = this.tokens.next(instruction);
    if (token.kind === (isInContainer ? "end" : "container-end")) {
      fail("wrong-state", "the starts and ends of containers among the tokens do not match");
    }
    return token;
  }
}
