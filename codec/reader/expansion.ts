import type { EncodingContext } from "../context/encoding-context.js";
import { isContextMacro } from "../context/system-module.js";
import { Evaluation } from "../macros/evaluation.js";
import { fieldsToMerge } from "../macros/expression.js";
import { Call, requireOrdinary } from "../macros/invocation.js";
import { EMPTY, type Stream } from "../macros/stream.js";
import type { SymbolToken } from "../model/symbol-token.js";
import type { Field, Value } from "../model/value.js";
import type { RawReader } from "../raw/raw-reader.js";
import { EExpressionParser } from "./e-expression.js";
import { located } from "./located.js";

/** What expanding needs from the reader that it serves. */
export interface ExpansionHost {
  readonly context: EncodingContext;
  /** The budget to spend from: a new one, or that of the `parse_ion` whose document is being read. */
  evaluation(): Evaluation;
}

/** The values of one e-expression in the data, computed as they are asked for. */
export class Expansion {
  /** In a struct, the name of the value last given. */
  name: SymbolToken | undefined = undefined;

  private readonly start: number;
  private readonly depth: number;
  private readonly evaluation: Evaluation;
  private readonly stream: Stream;
  /** For an e-expression that stands for whole fields: those left of the struct it last yielded. */
  private fields: Iterator<Field, undefined> | undefined = undefined;

  /** Reads the e-expression that `raw` is on. One that changes the context does so at once. */
  constructor(
    private readonly raw: RawReader,
    host: ExpansionHost,
    inStruct: boolean,
  ) {
    const { context } = host;
    const macro = raw.depth === 0 ? raw.macro! : requireOrdinary(raw.macro!);
    this.start = raw.start;
    this.depth = raw.depth;
    this.evaluation = host.evaluation();
    if (raw.fieldName !== undefined) this.name = context.symbols.resolve(raw.fieldName);
    else if (inStruct) this.fields = [].values();
    const call = new EExpressionParser(raw, context.symbols).call(macro);
    try {
      const changesContext = isContextMacro(macro) && call instanceof Call;
      if (changesContext) macro.apply(call.bindArguments([], this.evaluation), context, this.evaluation);
      this.stream = changesContext ? EMPTY : call.stream([], this.evaluation);
    } catch (error) {
      throw this.locate(error);
    }
  }

  next(): Value | undefined {
    try {
      return this.fields === undefined ? this.nextValue(this.depth) : this.nextField();
    } catch (error) {
      throw this.locate(error);
    }
  }

  /** Whether the value came out of `parse_ion`, and so is data whatever it looks like. */
  isData(value: Value): boolean {
    return this.evaluation.isEmbedded(value);
  }

  locate(error: unknown): unknown {
    return located(error, this.raw, this.start);
  }

  private nextValue(depth: number): Value | undefined {
    const value = this.stream();
    if (value !== undefined) this.evaluation.chargeOutput(value, depth);
    return value;
  }

  private nextField(): Value | undefined {
    for (;;) {
      const field = this.fields!.next().value;
      this.name = field?.name;
      if (field !== undefined) return field.value;
      const struct = this.nextValue(this.depth - 1);
      if (struct === undefined) return undefined;
      this.fields = fieldsToMerge(struct).values();
    }
  }
}
