import { float16FromBits } from "../bytes/floats.js";
import type { Primitive } from "../draft/index.js";
import { NULL_TYPES, OP, SYMBOL_2_BYTE_BIAS, SYMBOL_FLEX_BIAS } from "../draft/opcodes.js";
import type { Decimal } from "../model/decimal.js";
import { type Int, negate } from "../model/int.js";
import type { Timestamp } from "../model/timestamp.js";
import type { IonType } from "../model/value.js";
import { hexByte } from "../raw/raw-binary-reader.js";
import type { RawSymbol } from "../raw/raw-reader.js";
import { PrimitiveReader } from "./primitive-reader.js";
import { readLongTimestamp, readShortTimestamp } from "./read-timestamp.js";

/** Decodes the scalars of binary Ion 1.1, whose content lies from `bodyStart` to `pos`. */
export abstract class ScalarReader extends PrimitiveReader {
  protected opcode = 0;
  /** Content that had to be decoded to find where it ends. */
  protected decoded: Int | RawSymbol | undefined = undefined;

  readBool(): boolean {
    return this.opcode === OP.true;
  }

  readInt(): Int {
    return (this.decoded as Int | undefined) ?? this.fixed(this.bodyStart, this.pos, true);
  }

  /** binary/values/float.md. */
  readFloat(): number {
    const { bytes, bodyStart } = this;
    const width = this.pos - bodyStart;
    if (width === 8) return bytes.readDoubleLE(bodyStart);
    if (width === 4) return bytes.readFloatLE(bodyStart);
    return width === 2 ? float16FromBits(bytes.readUInt16LE(bodyStart)) : 0;
  }

  readDecimal(): Decimal {
    if (this.pos === this.bodyStart) return { negative: false, magnitude: 0, exponent: 0 };
    return this.withinBody(readDecimalFields);
  }

  readTimestamp(): Timestamp {
    if (this.opcode === OP.longTimestamp) return this.withinBody(readLongTimestamp);
    return readShortTimestamp(this, this.opcode - OP.shortTimestamp);
  }

  readSymbol(): RawSymbol {
    return (this.decoded as RawSymbol | undefined) ?? this.decodeSymbol(this.bodyStart, this.pos);
  }

  /** Nulls and symbol addresses (binary/values/null.md, symbol.md). Any other opcode left is illegal. */
  protected scanShortForm(): IonType {
    switch (this.opcode) {
      case OP.null:
        this.isNull = true;
        return "null";
      case OP.typedNull:
        this.isNull = true;
        return (
          NULL_TYPES[this.byte()] ?? this.fail("invalid-null", "this type of null is reserved", this.pos - 1)
        );
      case OP.symbol1Byte:
        this.decoded = this.byte();
        return "symbol";
      case OP.symbol2Bytes:
        this.decoded = this.bytes.readUInt16LE(this.take(2)) + SYMBOL_2_BYTE_BIAS;
        return "symbol";
      case OP.symbolFlex:
        this.decoded = this.flexUInt() + SYMBOL_FLEX_BIAS;
        return "symbol";
      case OP.systemSymbol:
        this.decoded = this.systemSymbol(this.byte());
        return "symbol";
      default:
        return this.fail(
          "invalid-opcode",
          `the opcode ${hexByte(this.opcode)} is not legal here`,
          this.opcodeStart,
        );
    }
  }

  /** binary/e_expressions.md "Primitive encodings". */
  protected scanTagless(primitive: Primitive): IonType {
    this.bodyStart = this.pos;
    if (primitive.type === "symbol") this.decoded = this.flexSym();
    else if (primitive.type === "string") this.bodyStart = this.take(this.flexUInt());
    else if (primitive.type === "float") this.take(primitive.width);
    else if (primitive.width === "flex") this.decoded = this.flex(primitive.signed);
    else this.decoded = this.fixed(this.take(primitive.width), this.pos, primitive.signed);
    return primitive.type;
  }

  private withinBody<Result>(read: (reader: PrimitiveReader) => Result): Result {
    const { pos, limit, isBounded } = this;
    this.pos = this.bodyStart;
    this.bound(pos - this.bodyStart);
    const result = read(this);
    this.pos = pos;
    this.limit = limit;
    this.isBounded = isBounded;
    return result;
  }
}

/** binary/values/decimal.md: no coefficient is zero, and a coefficient of zero is negative zero. */
function readDecimalFields(reader: PrimitiveReader): Decimal {
  const exponent = reader.flex(true);
  const coefficient = reader.fixed(reader.pos, reader.limit, true);
  const negative = coefficient < 0 || (coefficient === 0 && reader.pos < reader.limit);
  return { negative, magnitude: negative ? negate(coefficient) : coefficient, exponent };
}
