import { DRAFT } from "../draft/index.js";
import {
  ARGUMENT,
  beginsEExpression,
  DELIMITED,
  FLEX_LENGTH,
  MACRO_12_BIT_BIAS,
  MACRO_20_BIT_BIAS,
  OP,
  VALUE_LENGTHS,
  VALUE_TYPES,
} from "../draft/opcodes.js";
import { bitmapLength, isShape, type Macro, type Parameter } from "../macros/macro.js";
import { type IonType, isContainerType } from "../model/value.js";
import { NO_RAW_ANNOTATIONS, type RawItem, type RawSymbol } from "../raw/raw-reader.js";
import { Frame } from "./frame.js";
import { ScalarReader } from "./scalar-reader.js";

const isAnnotations = (opcode: number): boolean => opcode >= OP.addressAnnotations && opcode < OP.null;
const isNop = (opcode: number): boolean => opcode === OP.nop || opcode === OP.longNop;

/** Binary Ion 1.1. An argument that the bitmap marks as absent appears as an empty group. */
export class RawBinary11Reader extends ScalarReader {
  private frame = new Frame("sequence", this.bytes.length);
  private readonly outerFrames: Frame[] = [];
  /** The contents of the current item, if it has any and has not been entered. */
  private pending: Frame | undefined = undefined;

  next(): RawItem {
    if (this.pending !== undefined) {
      this.stepIn();
      this.stepOut();
    }
    const { frame } = this;
    if (frame.isFinished) return "end";
    this.annotations = NO_RAW_ANNOTATIONS;
    this.isNull = false;
    this.decoded = undefined;
    let item: RawItem | undefined;
    while (item === undefined) {
      this.fieldName = undefined;
      this.fieldStart = this.start = this.pos;
      if (this.depth === 0) this.topStart = this.pos;
      if (frame.kind === "eexp") item = this.scanArgument(frame);
      else if (frame.length !== undefined && this.pos === this.limit) item = "end";
      else if (frame.kind === "struct") item = this.scanField(frame);
      else if (frame.encoding === undefined) item = this.scanElement(frame);
      else item = this.scanTaglessElement(frame, frame.encoding);
      this.checkValueSize(this.pos);
    }
    frame.isFinished = item === "end";
    return item;
  }

  stepIn(): void {
    const frame = this.pending!;
    this.descend();
    this.outerFrames.push(this.frame);
    this.frame = frame;
    this.pending = undefined;
    frame.outerLimit = this.limit;
    frame.outerIsBounded = this.isBounded;
    if (frame.length !== undefined) this.bound(frame.length);
    // A delimited group of tagless values starts between chunks.
    else if (frame.encoding !== undefined) this.bound(0);
    if (frame.kind === "eexp") frame.bitmapStart = this.take(bitmapLength(frame.parameters));
  }

  stepOut(): void {
    // Entering what is passed over, rather than leaving that to next(), keeps this from recursing.
    for (const target = this.depth - 1; this.depth > target;) {
      const { frame } = this;
      if (frame.length !== undefined) this.pos = this.limit;
      else if (this.pending !== undefined) {
        this.stepIn();
        continue;
      } else if (this.next() !== "end") continue;
      this.pending = undefined;
      this.limit = frame.outerLimit;
      this.isBounded = frame.outerIsBounded;
      this.frame = this.outerFrames.pop()!;
      this.depth--;
    }
  }

  // Each scan gives `undefined` for bytes that hold no item, such as a NOP.

  private scanElement(frame: Frame): RawItem | undefined {
    if (frame.length !== undefined || this.byte() !== OP.end) return this.scanTagged(this.start);
    return "end";
  }

  /** binary/values/struct.md. */
  private scanField(frame: Frame): RawItem | undefined {
    const name = frame.hasFlexSymNames ? this.flexSymOrEscape() : this.flexUInt();
    if (name === 0 && !frame.hasFlexSymNames) {
      frame.hasFlexSymNames = true;
      return this.scanField(frame);
    }
    this.fieldName = name;
    if (name !== undefined || beginsEExpression(this.bytes[this.pos]!)) return this.scanTagged(this.pos);
    if (this.bytes[this.pos] !== OP.end || frame.length !== undefined) this.illegalEscape();
    this.pos++;
    return "end";
  }

  /** binary/e_expressions.md "E-expression argument encoding". */
  private scanArgument(frame: Frame): RawItem {
    const parameter = frame.parameters[frame.argumentCount++];
    if (parameter === undefined) {
      if (frame.length === undefined || this.pos === this.limit) return "end";
      this.fail("invalid-length", "an e-expression is longer than its arguments");
    }
    let form: number = ARGUMENT.single;
    if (parameter.cardinality !== "!") {
      const index = frame.variadicCount++;
      const at = frame.bitmapStart + (index >> 2);
      form = (this.bytes[at]! >> ((index & 3) * 2)) & 3;
      if (form > ARGUMENT.group) this.fail("invalid-e-expression", "the argument bits 11 are reserved", at);
    }
    if (form !== ARGUMENT.single) return this.scanGroup(parameter, form === ARGUMENT.group);
    if (parameter.encoding !== undefined) return this.scanUntagged(parameter.encoding);
    return this.scanTagged(this.pos) ?? this.fail("invalid-e-expression", "a NOP cannot be an argument");
  }

  /** binary/e_expressions.md "Expression groups". A length of zero means that the group is delimited. */
  private scanGroup(parameter: Parameter, isPresent: boolean): RawItem {
    this.opcodeStart = this.pos;
    const length = isPresent ? this.flexUInt() || undefined : 0;
    this.open(new Frame("group", length)).encoding = parameter.encoding;
    return "group";
  }

  private scanTaglessElement(
    frame: Frame,
    encoding: NonNullable<Parameter["encoding"]>,
  ): RawItem | undefined {
    if (this.pos < this.limit) return this.scanUntagged(encoding);
    this.limit = frame.outerLimit;
    this.isBounded = frame.outerIsBounded;
    const chunkLength = this.flexUInt();
    this.bound(chunkLength);
    return chunkLength === 0 ? "end" : undefined;
  }

  private scanUntagged(encoding: NonNullable<Parameter["encoding"]>): RawItem {
    this.opcodeStart = this.pos;
    return isShape(encoding) ? this.openEExpression(encoding, undefined) : this.scanTagless(encoding);
  }

  private scanTagged(start: number): RawItem | undefined {
    this.start = this.opcodeStart = this.pos = start;
    let opcode = this.byte();
    if (isAnnotations(opcode)) {
      this.annotations = this.scanAnnotations(opcode);
      this.opcodeStart = this.pos;
      opcode = this.byte();
      if (isAnnotations(opcode) || isNop(opcode) || beginsEExpression(opcode)) {
        this.fail("invalid-annotation", "annotations must be followed by a value", this.opcodeStart);
      }
    }
    this.opcode = opcode;
    this.bodyStart = this.pos;
    const type = VALUE_TYPES[opcode];
    if (type !== undefined) return this.scanValue(type, VALUE_LENGTHS[opcode]!);
    if (beginsEExpression(opcode)) return this.scanEExpression(opcode);
    if (opcode === OP.versionMarker) return this.readVersionMarker();
    if (!isNop(opcode)) return this.scanShortForm();
    if (opcode === OP.longNop) this.take(this.flexUInt());
    return undefined;
  }

  private scanValue(type: IonType, tableLength: number): IonType {
    const length = tableLength === FLEX_LENGTH ? this.flexUInt() : tableLength;
    if (!isContainerType(type)) this.bodyStart = this.take(length);
    else {
      const frame = new Frame(
        type === "struct" ? type : "sequence",
        length === DELIMITED ? undefined : length,
      );
      this.open(frame).hasFlexSymNames = length === DELIMITED;
    }
    return type;
  }

  /** binary/annotations.md. */
  private scanAnnotations(opcode: number): RawSymbol[] {
    const areFlexSyms = opcode >= OP.flexSymAnnotations;
    const form = opcode - (areFlexSyms ? OP.flexSymAnnotations : OP.addressAnnotations);
    const hasLength = form === 2;
    const { limit, isBounded } = this;
    if (hasLength) this.bound(this.flexUInt());
    const annotations: RawSymbol[] = [];
    while (hasLength ? this.pos < this.limit : annotations.length <= form) {
      annotations.push(areFlexSyms ? this.flexSym() : this.flexUInt());
    }
    this.limit = limit;
    this.isBounded = isBounded;
    return annotations;
  }

  /** binary/e_expressions.md "Encoding Expressions". */
  private scanEExpression(opcode: number): RawItem {
    let address = opcode;
    if (opcode === OP.systemMacro) address = this.byte();
    else if (opcode >= OP.macroFlex) address = this.flexUInt();
    else if (opcode >= OP.macro20Bit) {
      address = ((opcode & 0xf) << 16) + this.bytes.readUInt16LE(this.take(2)) + MACRO_20_BIT_BIAS;
    } else if (opcode >= OP.macro12Bit) address = ((opcode & 0xf) << 8) + this.byte() + MACRO_12_BIT_BIAS;
    const module = opcode === OP.systemMacro ? DRAFT.systemModule : undefined;
    const macro = this.macros.resolveMacro({ module, name: address });
    return this.openEExpression(macro, opcode === OP.macroWithLength ? this.flexUInt() : undefined);
  }

  private openEExpression(macro: Macro, length: number | undefined): RawItem {
    this.macro = macro;
    this.open(new Frame("eexp", length)).parameters = macro.parameters;
    return "eexp";
  }

  private open(frame: Frame): Frame {
    this.bodyStart = this.take(frame.length ?? 0);
    this.checkValueSize(this.pos);
    this.pos = this.bodyStart;
    return (this.pending = frame);
  }
}
