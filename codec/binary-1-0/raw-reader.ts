import type { Decimal } from "../model/decimal.js";
import { type Int, negate } from "../model/int.js";
import type { Timestamp } from "../model/timestamp.js";
import type { IonType } from "../model/value.js";
import { hexByte, RawBinaryReader } from "../raw/raw-binary-reader.js";
import { NO_RAW_ANNOTATIONS, type RawItem, type RawSymbol } from "../raw/raw-reader.js";
import { FieldReader } from "./field-reader.js";
import {
  ANNOTATION_WRAPPER,
  isLegalDescriptor,
  LENGTH_FOLLOWS,
  NULL_NIBBLE,
  SORTED_STRUCT,
  TYPE_BY_CODE,
} from "./type-codes.js";

const LEGAL = Uint8Array.from({ length: 256 }, (_, descriptor) => Number(isLegalDescriptor(descriptor)));

/** Values of `lastField` for containers whose field order is not checked. */
const NOT_A_STRUCT = -2;
const UNSORTED = -1;

/** Binary Ion 1.0 (binary.md). */
export class RawBinary10Reader extends RawBinaryReader {
  /** The end of the container being read, and of the current item in it. */
  private end = this.bytes.length;
  private itemEnd = this.pos;
  /** In a sorted struct, the last field's ID. */
  private lastField = NOT_A_STRUCT;
  /** `end` and `lastField` of each outer container. */
  private readonly outer: number[] = [];
  private descriptor = 0;
  private readonly fields = new FieldReader(this);

  next(): RawItem {
    this.annotations = NO_RAW_ANNOTATIONS;
    this.fieldName = undefined;
    for (;;) {
      this.pos = this.fieldStart = this.itemEnd;
      if (this.depth === 0) this.topStart = this.pos;
      if (this.pos === this.end) return "end";
      const field = this.lastField === NOT_A_STRUCT ? undefined : this.varUInt(this.end);
      this.start = this.pos;
      const type = this.readHeader(this.end);
      // binary.md "NOP Padding in struct Fields": padding takes its field name with it.
      if (type === "nop") continue;
      this.fieldName = field;
      if (this.lastField >= 0) {
        if (field! < this.lastField)
          this.fail("invalid-field-name", "the fields of a sorted struct are out of order");
        this.lastField = field!;
      }
      return type === "wrapper" ? this.readWrapped() : type;
    }
  }

  stepIn(): void {
    this.descend();
    this.outer.push(this.end, this.lastField);
    this.end = this.itemEnd;
    this.itemEnd = this.bodyStart;
    if (this.descriptor < 0xd0) this.lastField = NOT_A_STRUCT;
    else this.lastField = this.descriptor === SORTED_STRUCT ? 0 : UNSORTED;
  }

  stepOut(): void {
    this.depth--;
    this.pos = this.itemEnd = this.end;
    this.lastField = this.outer.pop()!;
    this.end = this.outer.pop()!;
  }

  readBool(): boolean {
    return this.descriptor === 0x11;
  }

  readInt(): Int {
    const magnitude = this.fields.uint();
    if (this.descriptor < 0x30) return magnitude;
    return magnitude === 0
      ? this.fail("invalid-number", "an int may not be negative zero")
      : negate(magnitude);
  }

  readFloat(): number {
    if (this.descriptor === 0x48) return this.bytes.readDoubleBE(this.bodyStart);
    return this.descriptor === 0x44 ? this.bytes.readFloatBE(this.bodyStart) : 0;
  }

  readDecimal(): Decimal {
    return this.fields.decimal();
  }

  readTimestamp(): Timestamp {
    return this.fields.timestamp();
  }

  readSymbol(): RawSymbol {
    return Number(this.fields.uint());
  }

  /** binary.md "Typed Value Formats". */
  private readHeader(limit: number): IonType | "nop" | "wrapper" | "ivm" {
    if (this.pos === limit) this.overrun(limit);
    this.opcodeStart = this.pos;
    const descriptor = (this.descriptor = this.bytes[this.pos++]!);
    if (LEGAL[descriptor] === 0) return this.readIllegal();
    const code = descriptor >> 4;
    let length = descriptor & 0xf;
    this.isNull = length === NULL_NIBBLE;
    if (this.isNull || code === 1) length = 0;
    else if (length === LENGTH_FOLLOWS) length = this.varUInt(limit);
    else if (descriptor === SORTED_STRUCT) {
      length = this.varUInt(limit);
      if (length === 0) this.fail("invalid-length", "a sorted struct needs at least one field");
    }
    if (length > limit - this.pos) this.overrun(limit);
    this.bodyStart = this.pos;
    this.pos = this.itemEnd = this.pos + length;
    if (this.depth === 0) this.checkValueSize(this.pos);
    if (code === 0 && !this.isNull) return "nop";
    return code === ANNOTATION_WRAPPER ? "wrapper" : TYPE_BY_CODE[code]!;
  }

  private readIllegal(): "ivm" {
    if (this.descriptor !== 0xe0) {
      this.fail(
        "invalid-opcode",
        `${hexByte(this.descriptor)} is not a legal type descriptor`,
        this.opcodeStart,
      );
    }
    this.readVersionMarker();
    this.itemEnd = this.pos;
    return "ivm";
  }

  /** binary.md "0xE: Annotations". */
  private readWrapped(): RawItem {
    const wrapperEnd = this.itemEnd;
    this.pos = this.bodyStart;
    // Inside a wrapper, running out of bytes is the wrapper's fault and not the input's.
    this.depth++;
    const length = this.varUInt(wrapperEnd);
    const annotationsEnd = this.pos + length;
    if (length === 0) this.fail("invalid-annotation", "an annotation wrapper needs at least one annotation");
    if (annotationsEnd >= wrapperEnd) this.fail("invalid-annotation", "an annotation wrapper needs a value");
    const annotations = [this.varUInt(annotationsEnd)];
    while (this.pos < annotationsEnd) annotations.push(this.varUInt(annotationsEnd));
    this.annotations = annotations;
    const type = this.readHeader(wrapperEnd);
    this.depth--;
    if (type === "nop" || type === "wrapper") {
      this.fail(
        "invalid-annotation",
        "an annotation wrapper must wrap a value, not padding or another wrapper",
      );
    }
    if (this.itemEnd !== wrapperEnd)
      this.fail("invalid-length", "an annotation wrapper is longer than its value");
    return type;
  }

  /** Exact up to 2^53; anything larger is too large as a length or ID anyway. */
  private varUInt(limit: number): number {
    const { bytes } = this;
    let value = 0;
    for (let at = this.pos; at < limit; at++) {
      const byte = bytes[at]!;
      value = value * 0x80 + (byte & 0x7f);
      if (byte >= 0x80) {
        this.pos = at + 1;
        return value;
      }
    }
    return this.overrun(limit);
  }

  private overrun(limit: number): never {
    if (this.depth === 0) this.failAtEnd("a value");
    this.fail(
      "invalid-length",
      "a value runs past the end of its container or wrapper",
      Math.min(this.pos, limit - 1),
    );
  }
}
