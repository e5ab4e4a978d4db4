import type { Macro, Parameter } from "../macros/macro.js";
import { type IonType, isContainerType } from "../model/value.js";
import type { RawBinaryReader } from "../raw/raw-binary-reader.js";
import type { RawItem } from "../raw/raw-reader.js";
import { located } from "../reader/located.js";
import { formatSymbol } from "../text/format.js";
import { firstDeclaredId } from "./declared-ids.js";
import { bitmapText, idText, prefixParts, scalarText, withComment } from "./describe.js";
import type { ListingContext } from "./listing-context.js";
import { type Part, plainStep, type Step } from "./step.js";

interface Level {
  readonly closer: string;
  /** What follows each value in it. */
  readonly separator: string;
  /** For an e-expression: the parameters whose arguments are still to come. */
  readonly parameters?: Iterator<Parameter, undefined>;
  /** For a group of tagless values, in which bytes between values are lengths and not padding. */
  readonly isChunked: boolean;
  /** For the `symbols` list of a symbol table: the ID that its next element takes. */
  nextId?: number;
}

const BRACKETS = { list: "[]", sexp: "()", struct: "{}" } as const;

/** Divides the bytes of one top-level item, and the padding before it, into steps. */
export class ItemWalker {
  /** What the top-level item is, once the walk has reached it. */
  item: RawItem = "end";
  isAnnotated = false;
  hasEExpression = false;

  private readonly levels: Level[] = [];
  /** Set if the top-level item is a symbol table. */
  private firstId: number | undefined = undefined;

  /** @param covered Where the steps so far end. */
  constructor(
    private readonly raw: RawBinaryReader,
    private readonly context: ListingContext,
    public covered: number,
  ) {}

  *steps(): Generator<Step> {
    const { raw, levels } = this;
    do {
      let item: RawItem;
      try {
        item = raw.next();
      } catch (error) {
        yield* this.gap();
        throw located(error, raw);
      }
      yield* this.gap();
      if (levels.length === 0) {
        this.item = item;
        this.isAnnotated = raw.annotations.length > 0;
        if (item === "struct" && !raw.isNull) this.firstId = firstDeclaredId(raw, this.context);
      }
      if (item !== "end") yield* this.begin(item);
      else if (levels.length > 0) {
        raw.stepOut();
        yield this.stepTo(raw.pos, "close", levels.pop()!.closer);
      }
    } while (levels.length > 0);
  }

  /** What the raw reader passed over before the current item. */
  private *gap(): Generator<Step> {
    const { fieldStart } = this.raw;
    if (fieldStart <= this.covered) return;
    yield this.stepTo(fieldStart, "leaf", this.levels.at(-1)?.isChunked ? "// chunk length" : "// padding");
  }

  private *begin(item: RawItem): Generator<Step> {
    const { raw, context, levels } = this;
    const level = levels.at(-1);
    const parameter = level?.parameters?.next().value;
    const separator = level?.separator ?? "";
    const declared = level?.nextId === undefined ? undefined : `declares ${idText(level.nextId++)}`;
    if (item === "ivm") {
      yield this.stepTo(raw.pos, "leaf", `$ion_${raw.markerVersion.replace(".", "_")} // version marker`);
    } else if (item === "group" && raw.bodyStart === raw.opcodeStart) {
      yield this.stepTo(raw.pos, "leaf", withComment("(::)", parameter?.name));
    } else if (item === "group") {
      const isChunked = parameter?.encoding !== undefined;
      yield* this.open(withComment("(::", parameter?.name), { closer: ")", separator: "", isChunked });
    } else if (item === "eexp") {
      yield* this.eExpression(raw.macro!, parameter, separator);
    } else if (isContainerType(item) && !raw.isNull) {
      const [opener, closer] = BRACKETS[item];
      yield* this.open(withComment(opener!, parameter?.name, declared), {
        closer: closer + separator,
        separator: item === "sexp" ? "" : ",",
        isChunked: false,
        nextId: item === "list" && this.isAtSymbols() ? this.firstId : undefined,
      });
    } else {
      yield this.itemStep("leaf", raw.pos, () => {
        const [text, id] = scalarText(raw, item as IonType, context.symbols);
        return withComment(text + separator, parameter?.name, id, declared);
      });
    }
  }

  private isAtSymbols(): boolean {
    if (this.firstId === undefined || this.levels.length !== 1) return false;
    return this.context.symbols.resolve(this.raw.fieldName!).text === "symbols";
  }

  private *eExpression(macro: Macro, parameter: Parameter | undefined, separator: string): Generator<Step> {
    const { raw } = this;
    const { module, name: address } = this.context.lastReference;
    const name = macro.name === undefined ? undefined : formatSymbol(macro.name);
    // A macro-shaped argument has no opcode.
    const header =
      raw.bodyStart === raw.opcodeStart
        ? withComment("(", parameter?.name, `shaped as ${name ?? "a macro"}`)
        : withComment(`(:${name ?? address}`, parameter?.name, `${module ? "system " : ""}macro ${address}`);
    this.hasEExpression = true;
    const parameters = macro.parameters.values();
    yield* this.open(header, { closer: `)${separator}`, separator: "", parameters, isChunked: false });
    if (raw.pos > this.covered) yield this.stepTo(raw.pos, "leaf", bitmapText(raw.bytes, raw.pos, macro));
  }

  private *open(header: string, level: Level): Generator<Step> {
    yield { ...this.itemStep("open", this.raw.bodyStart, () => header), closer: level.closer };
    this.levels.push(level);
    this.raw.stepIn();
  }

  private itemStep(kind: Step["kind"], end: number, text: () => string): Step {
    const { raw, context } = this;
    function* parts(): Generator<Part> {
      let at = raw.fieldStart;
      try {
        for (const part of prefixParts(raw, context.symbols)) {
          yield part;
          at = part.end;
        }
        yield { end, text: text() };
      } catch (error) {
        throw located(error, raw, at);
      }
    }
    return { ...this.stepTo(end, kind, ""), parts };
  }

  private stepTo(end: number, kind: Step["kind"], text: string): Step {
    const step = plainStep(kind, this.covered, end, this.levels.length, text);
    this.covered = end;
    return step;
  }
}
