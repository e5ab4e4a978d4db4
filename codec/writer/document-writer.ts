import { RawBinary11Writer } from "../binary-1-1/raw-writer.js";
import { ByteBuffer } from "../bytes/byte-buffer.js";
import { EMPTY_CATALOG } from "../context/catalog.js";
import { EncodingContext } from "../context/encoding-context.js";
import { ModuleBuilder } from "../context/module-builder.js";
import { ION_1_0_SYSTEM_TEXTS } from "../context/system-module.js";
import { looksLikeSystemValue } from "../context/system-values.js";
import { DRAFT } from "../draft/index.js";
import { fail } from "../errors/error.js";
import { stackOverflowAsLimit, withDefaultLimits } from "../errors/limits.js";
import { requireOrdinary } from "../macros/invocation.js";
import { type ImportSource, type SymbolToken, textToken } from "../model/symbol-token.js";
import type { Value } from "../model/value.js";
import { type Element, invocation } from "../raw/element.js";
import { ElementWriter, requireUnicode, type SymbolEncoder, writeElements } from "../raw/element-writer.js";
import type { RawWriter, WrittenSymbol } from "../raw/raw-writer.js";
import { openRawWriter } from "./open-raw.js";
import type { WriteOptions } from "./options.js";
import { type Import, SymbolRegistry } from "./symbol-registry.js";

/** Past this many the table starts again, so that an endless stream needs no more and more memory. */
const MAX_LOCAL_SYMBOLS = 100_000;
/** Past this many, imports that earlier values needed are dropped, or every new table would list them all. */
const MAX_KEPT_IMPORTS = 32;

/** Writes whole top-level values in any of the four encodings, and the system values that they need. */
export class DocumentWriter {
  /** What is ready to hand over, and the values whose symbols it has yet to declare. */
  private readonly ready = new ByteBuffer();
  private readonly body = new ByteBuffer();
  private readonly context: EncodingContext;
  private readonly usesIds: boolean;
  private readonly chosenImports: readonly Import[];
  private elements: ElementWriter;
  private registry: SymbolRegistry;
  private replacesTable = false;
  private missingSources: ImportSource[] = [];
  private readonly definitions: Value[] = [];

  constructor(private readonly options: WriteOptions) {
    const {
      format,
      ionVersion = "1.0",
      symbols = format === "binary" ? "ids" : "inline",
      imports = [],
    } = options;
    const isBinary10 = format === "binary" && ionVersion === "1.0";
    if (isBinary10 && (symbols === "inline" || options.delimited)) {
      fail("unwritable", "binary Ion 1.0 has neither inline symbols nor delimited containers");
    }
    this.usesIds = symbols === "ids";
    this.context = new EncodingContext(EMPTY_CATALOG, withDefaultLimits(options.limits));
    this.context.reset(ionVersion);
    this.chosenImports = imports.map((table) => ({ ...table, maxId: table.symbols.length }));
    this.registry = new SymbolRegistry(ionVersion, this.chosenImports);
    this.elements = this.openBody();
    if (format === "binary" || ionVersion !== "1.0")
      this.rawWriter(this.ready).versionMarker(1, Number(ionVersion[2]));
  }

  get bufferedBytes(): number {
    return this.ready.length + this.body.length;
  }

  tokenOf(id: number): SymbolToken {
    return this.registry.tokenOf(id);
  }

  /** A value that cannot be written leaves the output as it was. */
  write(element: Element): void {
    this.writeRaw(() => this.elements.write(this.asData(element)));
  }

  /** As `write`, for a value that is data as it stands. `emit` is called again if the value needs new imports. */
  writeRaw(emit: (raw: RawWriter, encode: SymbolEncoder) => void): void {
    if (this.registry.locals.length > MAX_LOCAL_SYMBOLS) this.restartTable(this.registry.imports);
    const start = this.body.length;
    try {
      emit(this.elements.raw, this.encodeSymbol);
    } catch (error) {
      this.body.length = start;
      this.missingSources = [];
      this.elements = this.openBody();
      throw stackOverflowAsLimit(error);
    }
    if (this.missingSources.length === 0) return;
    // Imports come before local symbols, so a new one needs a new table, and the value is written again.
    this.body.length = start;
    const missing = this.missingSources.splice(0);
    const isCrowded = this.registry.imports.length > this.chosenImports.length + MAX_KEPT_IMPORTS;
    // Without the dropped imports the value misses more, and comes here once again.
    this.restartTable(isCrowded ? this.chosenImports : this.registry.importsWith(missing));
    this.writeRaw(emit);
  }

  defineMacros(definitions: readonly Value[]): void {
    const { context } = this;
    if (context.version === "1.0") fail("unwritable", "Ion 1.0 has no macros");
    const module = new ModuleBuilder(context.scope, context, context.defaultModule.macros)
      .addMacros(definitions)
      .module();
    this.finishBody();
    this.writeSystemValue({ ...invocation("$ion::add_macros"), value: definitions });
    context.bind(DRAFT.defaultModule, module);
    for (const definition of definitions) this.definitions.push(definition);
  }

  /** Checks that an e-expression would be read as the caller means it. */
  checkInvocation(element: Element & { type: "eexp" }): void {
    if (this.context.version === "1.0") fail("unwritable", "Ion 1.0 has no e-expressions");
    requireOrdinary(this.context.resolveMacro(element.reference));
    if (this.options.format === "binary") return;
    // Text could spell any arguments, but may say only what binary can, and writing that checks them all.
    try {
      writeElements(new RawBinary11Writer(new ByteBuffer(), this.context), [element], () => 0);
    } catch (error) {
      throw stackOverflowAsLimit(error);
    }
  }

  take(): Uint8Array {
    this.declareSymbols();
    return this.ready.take(this.body);
  }

  private asData(element: Element): Element {
    if (!looksLikeSystemValue(element as Value, this.context.version)) return element;
    if (this.context.version === "1.0")
      fail("unwritable", "at the top level of Ion 1.0 this would be a system value, not data");
    return { ...element, annotations: [textToken(DRAFT.literalAnnotation), ...element.annotations] };
  }

  private readonly encodeSymbol = ({ text, source }: SymbolToken): WrittenSymbol => {
    if (text !== undefined) return this.usesIds ? this.registry.idOf(text) : requireUnicode(text);
    const id = source === undefined ? 0 : this.registry.idOfSource(source);
    if (id === undefined) this.missingSources.push(source!);
    return id ?? 0;
  };

  private rawWriter(out: ByteBuffer): RawWriter {
    return openRawWriter(out, this.context, this.options);
  }

  private openBody(): ElementWriter {
    return new ElementWriter(this.rawWriter(this.body), this.encodeSymbol, true);
  }

  private restartTable(imports: readonly Import[]): void {
    const registry = new SymbolRegistry(this.context.version, imports);
    this.finishBody();
    this.registry = registry;
    this.replacesTable = true;
  }

  /** Moves the body to what is ready, behind the declaration of its symbols. */
  private finishBody(): void {
    this.declareSymbols();
    this.ready.append(this.body.view());
    this.body.length = 0;
  }

  private declareSymbols(): void {
    const declaration = this.registry.takeDeclaration(this.replacesTable);
    if (declaration !== undefined) this.writeSystemValue(declaration);
    // In Ion 1.1 a symbol table struct empties the macro table.
    if (declaration?.type === "struct" && this.definitions.length > 0) {
      this.writeSystemValue({ ...invocation("$ion::add_macros"), value: this.definitions });
    }
  }

  private writeSystemValue(element: Element): void {
    const needsIds = this.options.format === "binary" && this.context.version === "1.0";
    const out = new ByteBuffer();
    writeElements(this.rawWriter(out), [element], ({ text, source }) => {
      if (source !== undefined && text === undefined)
        fail("unwritable", "a macro's definition may not hold an imported symbol with unknown text");
      return text === undefined ? 0 : needsIds ? ION_1_0_SYSTEM_TEXTS.indexOf(text) + 1 : text;
    });
    this.ready.append(out.view());
  }
}
