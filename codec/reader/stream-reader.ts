import { normalizeInput } from "../bytes/detect.js";
import { START_OF_INPUT } from "../bytes/line-counter.js";
import { EMPTY_CATALOG } from "../context/catalog.js";
import { EncodingContext } from "../context/encoding-context.js";
import {
  applySystemValue,
  isMarkerLookalike,
  namesNoDirective,
  systemRole,
} from "../context/system-values.js";
import { IonError, isInvalidData } from "../errors/error.js";
import { withDefaultLimits } from "../errors/limits.js";
import { Evaluation } from "../macros/evaluation.js";
import type { Stream } from "../macros/stream.js";
import type { SymbolToken } from "../model/symbol-token.js";
import {
  type ContainerType,
  type IonType,
  isContainerType,
  makeValue,
  type Value,
  withAnnotations,
} from "../model/value.js";
import type { RawReader } from "../raw/raw-reader.js";
import { RawTextReader } from "../text/raw-text-reader.js";
import { misplacedGroup } from "./e-expression.js";
import { Expansion, type ExpansionHost } from "./expansion.js";
import { ExpansionTally } from "./expansion-tally.js";
import { loadContainer, placeOf, withSpan } from "./load-container.js";
import { located } from "./located.js";
import { followVersionMarker, openRaw } from "./open-raw.js";
import type { ReadOptions } from "./options.js";
import { readScalar } from "./read-scalar.js";
import { Reader } from "./reader.js";
import { ValueReader } from "./value-reader.js";

/** The application reader of all four encodings. It owns the encoding context, and expands macros. */
export class StreamReader extends Reader implements ExpansionHost {
  /** The e-expression whose values are being given. */
  private expansion: Expansion | undefined = undefined;
  /** Reads the current value, if that came from the expansion. */
  private expanded: ValueReader | undefined = undefined;
  private readonly inStruct: boolean[] = [false];
  /** The current value's first annotation is `$ion_literal`, which is not part of it. */
  private isLiteral = false;
  private readonly spans: boolean;
  private readonly tally: ExpansionTally;
  /** The caller keeps every value, so the tally runs on from one to the next. */
  private isCollecting = false;

  constructor(
    public raw: RawReader,
    readonly context: EncodingContext,
    spans = false,
    private readonly sharedEvaluation?: Evaluation,
  ) {
    super();
    this.spans = spans && raw instanceof RawTextReader;
    this.tally = new ExpansionTally(context.limits);
  }

  static open(
    input: Uint8Array | string,
    options: ReadOptions = {},
    sharedEvaluation?: Evaluation,
  ): StreamReader {
    const context = new EncodingContext(options.catalog ?? EMPTY_CATALOG, withDefaultLimits(options.limits));
    if (sharedEvaluation) context.onCopy = (count) => sharedEvaluation.grow(count);
    const { bytes, isBinary } = normalizeInput(input);
    const raw = openRaw({ bytes, origin: START_OF_INPUT, partial: false }, isBinary, context);
    return new StreamReader(raw, context, options.spans, sharedEvaluation);
  }

  next(): IonType | undefined {
    const { expanded } = this;
    this.type = undefined;
    if (expanded !== undefined && expanded.depth > 0) return this.show(expanded.next(), expanded.isNull);
    this.expanded = undefined;
    try {
      return this.advance();
    } catch (error) {
      throw located(error, this.raw);
    }
  }

  override value(): Value {
    if (!this.spans || this.expanded !== undefined || this.type === undefined) return super.value();
    const place = placeOf(this.raw);
    const value = super.value();
    return value.span ? value : withSpan(value, place, this.raw);
  }

  override remainingValues(): Value[] {
    this.isCollecting = true;
    this.tally.restart(this.raw.pos);
    try {
      return super.remainingValues();
    } finally {
      this.isCollecting = false;
    }
  }

  evaluation(): Evaluation {
    return (
      this.sharedEvaluation ??
      this.tally.admit(new Evaluation(this.context.limits, this.readEmbedded), this.raw.start)
    );
  }

  protected enter(): void {
    if (this.expanded !== undefined) return this.expanded.stepIn();
    this.raw.stepIn();
    this.inStruct[this.raw.depth] = this.type === "struct";
  }

  protected leave(): void {
    if (this.expanded !== undefined && this.expanded.depth > 0) return this.expanded.stepOut();
    this.expanded = this.expansion = undefined;
    try {
      this.raw.stepOut();
    } catch (error) {
      throw located(error, this.raw);
    }
  }

  protected readFieldName(): SymbolToken | undefined {
    const { expanded, raw } = this;
    if (expanded !== undefined) return expanded.depth > 0 ? expanded.fieldName() : this.expansion?.name;
    try {
      return raw.fieldName === undefined ? undefined : this.context.symbols.resolve(raw.fieldName);
    } catch (error) {
      throw located(error, raw);
    }
  }

  protected readAnnotations(): readonly SymbolToken[] {
    if (this.expanded !== undefined) return this.expanded.annotations();
    try {
      return this.context.symbols.resolveAll(
        this.isLiteral ? this.raw.annotations.slice(1) : this.raw.annotations,
      );
    } catch (error) {
      throw located(error, this.raw);
    }
  }

  protected readContent(): Value["value"] {
    if (this.expanded !== undefined) return this.expanded.value().value;
    try {
      return readScalar(this.raw, this.type!, this.context.symbols);
    } catch (error) {
      throw located(error, this.raw);
    }
  }

  protected readContainer(): Value {
    if (this.expanded !== undefined) return this.expanded.value();
    try {
      return loadContainer(this.raw, this.type as ContainerType, this.readAnnotations(), this, this.spans);
    } catch (error) {
      throw located(error, this.raw);
    }
  }

  private show(type: IonType | undefined, isNull: boolean): IonType | undefined {
    this.isNull = isNull;
    return (this.type = type);
  }

  private advance(): IonType | undefined {
    for (;;) {
      const made = this.expansion && this.nextExpanded(this.expansion);
      if (made !== undefined) {
        this.expanded = new ValueReader([made]);
        return this.show(this.expanded.next(), made.value === null);
      }
      const { raw } = this;
      if (!this.isCollecting) this.tally.restart(raw.pos);
      const item = raw.next();
      this.isLiteral = false;
      if (item === "end") return undefined;
      if (item === "eexp") this.expansion = new Expansion(raw, this, this.inStruct[raw.depth]!);
      else if (item === "ivm") this.raw = followVersionMarker(raw, this.context);
      else if (item === "group") misplacedGroup(raw);
      else {
        const { isNull } = raw;
        if (raw.depth > 0 || !this.consumeSystemValue(item)) return this.show(item, isNull);
      }
    }
  }

  /** Carries out the top-level value that the raw reader is on, unless it is data. */
  private consumeSystemValue(type: IonType): boolean {
    const { raw, context } = this;
    const { symbols, version } = context;
    if (raw.annotations.length === 0) {
      return (
        type === "symbol" &&
        version === "1.0" &&
        !raw.isNull &&
        isMarkerLookalike(symbols.resolve(raw.readSymbol()))
      );
    }
    const role = systemRole(type, symbols.resolve(raw.annotations[0]!), version);
    this.isLiteral = role === "literal";
    if (role === undefined || role === "literal" || !isContainerType(type)) return false;
    const { start } = raw;
    const annotations = symbols.resolveAll(raw.annotations);
    const value = raw.isNull
      ? makeValue(type, null, annotations)
      : loadContainer(raw, type, annotations, this, this.spans);
    if (namesNoDirective(value)) {
      // The raw reader has passed it by now.
      if (!raw.isNull) this.expanded = new ValueReader([value]);
      this.expanded?.next();
      return false;
    }
    try {
      applySystemValue(value, context);
    } catch (error) {
      throw located(error, raw, start);
    }
    return true;
  }

  /** The expansion's next value that is data. At top level it may yield system values too. */
  private nextExpanded(expansion: Expansion): Value | undefined {
    for (let value = expansion.next(); value !== undefined; value = expansion.next()) {
      const role = this.depth > 0 ? undefined : systemRole(value.type, value.annotations[0], "1.1");
      if (role === undefined || expansion.isData(value)) return value;
      if (role === "literal") return withAnnotations(value, value.annotations.slice(1));
      if (namesNoDirective(value)) return value;
      try {
        applySystemValue(value, this.context);
      } catch (error) {
        throw expansion.locate(error);
      }
    }
    return (this.expansion = undefined);
  }

  /** macros/system_macros.md "parse_ion": the document has a context of its own, but spends the same budget. */
  private readonly readEmbedded = (document: Uint8Array | string, evaluation: Evaluation): Stream => {
    evaluation.grow(document.length);
    const reader = StreamReader.open(document, this.context, evaluation);
    return () => {
      try {
        return reader.next() && evaluation.markEmbedded(reader.value());
      } catch (error) {
        if (!(error instanceof IonError)) throw error;
        // Its position would be taken for one in the outer document.
        if (!isInvalidData(error)) throw new IonError(error.code, error.reason);
        throw new IonError(
          "invalid-embedded-document",
          `in the document given to parse_ion: ${error.message}`,
        );
      }
    };
  };
}
